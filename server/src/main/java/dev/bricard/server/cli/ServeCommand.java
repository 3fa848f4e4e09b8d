package dev.bricard.server.cli;

import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.rpc.BearerToken;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Run the daemon on loopback, until it is stopped.",
            "If $BRICARD_TOKEN is set, every call must carry it."
        },
        footer = {
            "",
            "Examples:",
            "  bricard serve",
            "  bricard serve --port 9000 --data ./sessions",
            "  bricard serve --plugin"
        })
final class ServeCommand implements Callable<Integer> {
    static final int LAST_PORT = 65_535;
    private static final int USUAL_PORT = 7411;

    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any that is free (default: " + USUAL_PORT + ").")
    private @Nullable Integer port;

    @Option(
            names = "--plugin",
            description =
                    "For a host that owns the process: take a free port, print the address and a new token as one"
                            + " line of JSON, and stop when standard input closes. Without --data, sessions end with the process.")
    private boolean plugin;

    @Mixin
    private DataOption data = new DataOption();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        int wanted = Objects.requireNonNullElse(port, plugin ? 0 : USUAL_PORT);
        if (wanted < 0 || wanted > LAST_PORT) {
            throw new Complaint("A port is from 0 to " + LAST_PORT + ", not " + wanted + ".");
        }
        Path folder = data.folder(terminal);
        try (Daemon daemon =
                new Daemon(plugin && !data.given() ? SqliteDatabase.temporary() : SqliteDatabase.in(folder))) {
            Runtime.getRuntime().addShutdownHook(new Thread(daemon::close, "bricard-stop"));
            if (plugin) {
                BearerToken token = BearerToken.random();
                terminal.say(JsonWriter.line(
                        new TreeMap<>(Map.of("address", listen(daemon, wanted, token), "token", token.secret()))));
                terminal.in().transferTo(OutputStream.nullOutputStream());
            } else {
                BearerToken token =
                        terminal.variable("BRICARD_TOKEN").map(BearerToken::new).orElse(null);
                terminal.say("Listening on " + listen(daemon, wanted, token) + ", with sessions in " + folder + ".");
                new CountDownLatch(1).await();
            }
        }
        return Exit.DONE.status();
    }

    private static String listen(Daemon daemon, int port, @Nullable BearerToken token) {
        try {
            return daemon.listen(port, token);
        } catch (IOException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new Complaint("Cannot listen on port " + port + ": " + cause.getMessage() + ".");
        }
    }
}
