package dev.bricard.server.cli;

import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.json.Spelling;
import dev.bricard.server.log.Log;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.Database;
import dev.bricard.server.store.PostgresDatabase;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Run the daemon, until it is stopped.",
            "An option can also be set in the environment, as BRICARD_TLS_CERT for --tls-cert. If $BRICARD_TOKEN is set and --tokens is not, every call must carry that token."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  bricard serve",
            "  bricard serve --port 9000 --data ./sessions",
            "  bricard serve --plugin",
            "  bricard serve --host 0.0.0.0 --tls-cert chain.pem --tls-key key.pem --tokens tokens.txt"
        })
final class ServeCommand implements Callable<Integer> {
    /** Several hosts may each run a plugin, so one never takes its port or its store from their common environment. */
    private static final Set<String> PLUGIN_VARIABLES = Set.of("--journal", "--limit", "--log-level");

    private final Terminal terminal;

    @Option(
            names = "--plugin",
            description =
                    "For a host that owns the process: take a free port, print the address and a new token as one"
                            + " line of JSON, and stop when standard input closes. Without --data, sessions end with the process.")
    private boolean plugin;

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "Keep the sessions in PostgreSQL instead, as in postgresql://USER:PASSWORD@HOST/NAME.")
    private @Nullable String database;

    @Mixin
    private ListenOptions listening = new ListenOptions();

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            split = ",",
            description = "Change a limit that `bricard limits` lists. May be repeated.")
    private Map<String, Long> limits = new LinkedHashMap<>();

    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "Record each session's calls in this folder, for `bricard replay`.")
    private @Nullable Path journal;

    @Option(
            names = "--log-level",
            paramLabel = "LEVEL",
            description = "debug, info, warning or error (default: info, or warning for a plugin).")
    private @Nullable Log logLevel;

    @Option(
            names = "--grace",
            paramLabel = "SECONDS",
            description = "How long calls get to finish after SIGTERM (default: 10).")
    private int grace = 10;

    private ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine create(Terminal terminal) {
        ServeCommand command = new ServeCommand(terminal);
        return new CommandLine(command).setDefaultValueProvider(command::fromEnvironment);
    }

    private @Nullable String fromEnvironment(ArgSpec argument) {
        String name = ((OptionSpec) argument).longestName();
        if (name.equals("--plugin") || name.equals("--help") || (plugin && !PLUGIN_VARIABLES.contains(name))) {
            return null;
        }
        return terminal.variable(
                        "BRICARD_" + name.substring(2).replace('-', '_').toUpperCase(Locale.ROOT))
                .orElse(null);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String token = Tokens.random();
        Endpoint endpoint = plugin ? listening.forPlugin(token) : listening.forService(terminal);
        Optional<InetSocketAddress> monitor = listening.monitor();
        Quotas quotas = quotas();
        Objects.requireNonNullElse(logLevel, plugin ? Log.WARNING : Log.INFO).enable();
        try (Daemon daemon = new Daemon(open(), quotas)) {
            Map<String, String> ready = start(daemon, endpoint, monitor);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(daemon), "bricard-stop"));
            Log.INFO.write("Started.", ready);
            if (plugin) {
                ready.put("token", token);
                terminal.say(JsonWriter.line(ready));
                terminal.in().transferTo(OutputStream.nullOutputStream());
            } else {
                terminal.say("Listening on " + ready.get("address") + ", with sessions in "
                        + (database == null ? data.folder(terminal) : "PostgreSQL") + ".");
                new CountDownLatch(1).await();
            }
        }
        return Exit.DONE.status();
    }

    private Quotas quotas() {
        Map<String, Quota> adjustable = new LinkedHashMap<>();
        Stream.of(Quota.values()).filter(Quota::adjustable).forEach(quota -> adjustable.put(quota.key(), quota));
        Map<Quota, Long> set = new EnumMap<>(Quota.class);
        limits.forEach((name, value) -> {
            if (!adjustable.containsKey(name)) {
                throw new Complaint("There is no limit \"" + name + "\" that can be changed. "
                        + Spelling.advice(name, List.copyOf(adjustable.keySet())));
            }
            if (value < 1) {
                throw new Complaint("The limit " + name + " must be at least 1, not " + value + ".");
            }
            set.put(adjustable.get(name), value);
        });
        return new Quotas(set);
    }

    private Database open() {
        if (database == null) {
            return plugin && !data.given() ? SqliteDatabase.temporary() : SqliteDatabase.in(data.folder(terminal));
        }

        return PostgresDatabase.at(database);
    }

    /** Returns the addresses, by name. */
    private Map<String, String> start(Daemon daemon, Endpoint endpoint, Optional<InetSocketAddress> monitor) {
        Map<String, String> addresses = new TreeMap<>();
        String action = "keep journals in " + journal;
        try {
            if (journal != null) {
                daemon.record(journal);
            }
            if (monitor.isPresent()) {
                action = "listen on " + label(monitor.get());
                addresses.put("monitor", monitor.get().getHostString() + ":" + daemon.monitor(monitor.get()));
            }
            action = "listen on " + label(endpoint.address());
            addresses.put("address", daemon.listen(endpoint));
            return addresses;
        } catch (IOException failure) {
            throw Complaint.about(action, failure.getCause() instanceof IOException cause ? cause : failure);
        }
    }

    private static String label(SocketAddress address) {
        return address instanceof InetSocketAddress inet
                ? "port " + inet.getPort() + " of " + inet.getHostString()
                : address.toString();
    }

    private void stop(Daemon daemon) {
        Log.INFO.write("Stopping.", Map.of());
        daemon.stop(Duration.ofSeconds(grace));
        Log.INFO.write("Stopped.", Map.of());
    }
}
