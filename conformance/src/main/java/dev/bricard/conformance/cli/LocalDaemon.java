package dev.bricard.conformance.cli;

import com.google.gson.JsonObject;
import dev.bricard.conformance.host.LineProcess;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Stop;
import java.time.Duration;

/** A daemon that the runner started as a plugin. It ends when it is closed, or with the runner. */
public record LocalDaemon(LineProcess process, String address, String token) implements AutoCloseable {
    /** The launcher may have to build the daemon first. */
    private static final Duration LONGEST_START = Duration.ofMinutes(5);

    public static LocalDaemon start(String launcher) {
        LineProcess process = LineProcess.start(
                "daemon (give --address, or name its launcher in BRICARD)",
                new ProcessBuilder(launcher, "serve", "--plugin")::start);
        try {
            JsonObject ready = Json.object(process.read(LONGEST_START))
                    .filter(line -> line.has("address") && line.has("token"))
                    .orElseThrow(() -> new Mismatch("did not print its address and token"));
            return new LocalDaemon(
                    process,
                    ready.get("address").getAsString(),
                    ready.get("token").getAsString());
        } catch (Mismatch failure) {
            process.close();
            throw new Stop("The daemon " + launcher + " " + failure.getMessage() + process.lastWords());
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
