package dev.bricard.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.conformance.host.HostExaminer;
import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.reference.ReferenceAdapter;
import dev.bricard.conformance.suite.Role;
import dev.bricard.conformance.wire.Stop;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The entry point. */
@Command(
        name = "conformance",
        description = "Judge a Bricard daemon, or a host's use of one, against docs/protocol.md.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "bricard.v1",
        footer = {
            "",
            "Examples:",
            "  conformance/run server --address localhost:7411",
            "  conformance/run host --profile core -- python3 my_adapter.py",
            "  conformance/run host --html report.html -- conformance/run adapter",
            "",
            "Exit status: 0 if all passed, 1 if a case failed, 2 if the run could not be made."
        })
public final class Main {
    private static final int STOPPED = 2;

    // Held here because a logger that nothing refers to forgets its level.
    private static final Logger GRPC_LOG = Logger.getLogger("io.grpc");

    private final Map<String, String> environment;
    private final PrintWriter out;

    private Main(Map<String, String> environment, PrintWriter out) {
        this.environment = environment;
        this.out = out;
    }

    public static void main(String[] arguments) {
        // Broken connections are the suite's own doing.
        GRPC_LOG.setLevel(Level.OFF);
        System.exit(run(
                System.getenv(),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                arguments));
    }

    public static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main(environment, out))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    err.println("conformance: " + (failure instanceof Stop ? failure.getMessage() : failure));
                    return STOPPED;
                })
                .execute(arguments);
    }

    @Command(name = "server", description = "Judge a daemon. The sessions that the cases make are deleted again.")
    int server(@Mixin DaemonOptions daemon, @Mixin Run run) {
        return run.execute(Role.SERVER, () -> daemon.reach(environment), Examiner::new, out);
    }

    @Command(name = "host", description = "Judge a host through its adapter, with a proxy between it and the daemon.")
    int host(
            @Mixin DaemonOptions daemon,
            @Mixin Run run,
            @Parameters(
                            paramLabel = "COMMAND",
                            arity = "1..*",
                            description = "The adapter and its arguments, after --.")
                    List<String> command) {
        ProcessBuilder adapter = new ProcessBuilder(command);
        // A client that read these would go round the proxy.
        adapter.environment().keySet().removeAll(Set.of("BRICARD_SERVER", "BRICARD_TOKEN"));
        return run.execute(
                Role.HOST,
                () -> daemon.reach(environment),
                connection -> new HostExaminer(connection, adapter::start),
                out);
    }

    @Command(
            name = "adapter",
            description = "Be the reference adapter: actions on standard input, replies on standard output.")
    void adapter() throws IOException, InterruptedException {
        new ReferenceAdapter().serve(System.in, System.out);
    }
}
