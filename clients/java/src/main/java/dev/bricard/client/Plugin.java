package dev.bricard.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The daemon as a child process. It stops when its standard input closes, so it never outlives this process. */
record Plugin(Process process, Endpoint endpoint) {
    /** In a checkout, the launcher first builds the daemon. */
    private static final long START_SECONDS = 600;

    private static final long STOP_SECONDS = 10;

    static Plugin start(String launcher, @Nullable Path data) {
        List<String> command = new ArrayList<>(List.of(launcher, "serve", "--plugin"));
        if (data != null) {
            command.addAll(List.of("--data", data.toString()));
        }
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                return new Plugin(process, readAddress(launcher, firstLine(process)));
            } catch (IOException | BricardException failure) {
                process.destroyForcibly();
                throw failure;
            }
        } catch (IOException failure) {
            throw BricardException.of(
                    Status.UNAVAILABLE.withCause(failure),
                    "Cannot start " + launcher + ". Set BRICARD to the launcher, or set BRICARD_SERVER.");
        }
    }

    private static @Nullable String firstLine(Process process) throws IOException {
        var watchdog = CompletableFuture.runAsync(
                process::destroyForcibly, CompletableFuture.delayedExecutor(START_SECONDS, TimeUnit.SECONDS));
        try {
            return process.inputReader(UTF_8).readLine();
        } finally {
            watchdog.cancel(false);
        }
    }

    private static Endpoint readAddress(String launcher, @Nullable String line) {
        if (line == null) {
            throw BricardException.of(
                    Status.UNAVAILABLE, launcher + " ended before it was ready. See its standard error.");
        }
        try {
            Struct.Builder ready = Struct.newBuilder();
            JsonFormat.parser().merge(line, ready);
            return new Endpoint(
                    ready.getFieldsOrThrow("address").getStringValue(),
                    ready.getFieldsOrThrow("token").getStringValue());
        } catch (InvalidProtocolBufferException | IllegalArgumentException other) {
            throw BricardException.of(Status.UNAVAILABLE, launcher + " printed something other than its address.");
        }
    }

    void stop() {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(STOP_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        } catch (IOException failure) {
            process.destroy();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }
}
