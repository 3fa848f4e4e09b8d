package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.server.json.Spelling;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code bricard} command. */
@Command(
        name = "bricard",
        description = "A geometry daemon for CAD programs, and its command line.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  bricard solve examples/bracket.json",
            "  bricard export examples/bracket.json --output bracket.svg",
            "  bricard solve --help",
            "",
            "The exit status is 2 if something was refused, else 1 if something was not solved or not finished, else 0.",
            "Your data folder is $BRICARD_DATA, or $XDG_DATA_HOME/bricard, or else ~/.local/share/bricard (on macOS, ~/Library/Application Support/bricard)."
        })
public final class Main {
    private static final int HELP_WIDTH = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    private static CommandLine commands(Terminal terminal) {
        return new CommandLine(new Main())
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new EnumerateCommand(terminal))
                .addSubcommand(new DegeneraciesCommand(terminal))
                .addSubcommand(new ConstrainCommand(terminal))
                .addSubcommand(new ProfileCommand(terminal))
                .addSubcommand(new RoundCommand(terminal))
                .addSubcommand(new CascadeCommand(terminal))
                .addSubcommand(new MeasureCommand(terminal))
                .addSubcommand(new TopologyCommand(terminal))
                .addSubcommand(new RequirementsCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(ServeCommand.create(terminal))
                .addSubcommand(SessionCommand.create(terminal))
                .addSubcommand(new LimitsCommand(terminal))
                .addSubcommand(new ReplayCommand(terminal));
    }

    public static void main(String[] arguments) {
        System.exit(run(
                new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, System.getenv()),
                arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commands = commands(terminal)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setParameterExceptionHandler((mistake, typed) -> advise(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    terminal.warn(Complaint.sentence(failure));
                    return Exit.REFUSED.status();
                });
        String release =
                Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        commands.getCommandSpec().version("bricard " + release);
        return commands.execute(arguments);
    }

    private static int advise(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String typed = unmatched.getUnmatched().get(0);
            Set<String> known = unmatched.isUnknownOption()
                    ? command.getCommandSpec().optionsMap().keySet()
                    : command.getSubcommands().keySet();
            if (!known.isEmpty()) {
                err.println(Spelling.advice(typed, List.copyOf(known)));
            }
        }
        if (mistake.getClass() == ParameterException.class
                && !command.getSubcommands().isEmpty()) {
            command.usage(err);
        } else {
            err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return Exit.REFUSED.status();
    }
}
