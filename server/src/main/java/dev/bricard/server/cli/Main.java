package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.server.json.Spelling;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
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

    /** With only the command that is named first, if one is, because reading a command's annotations takes time. */
    private static CommandLine commands(Terminal terminal, String first) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("solve", () -> new SolveCommand(terminal));
        all.put("enumerate", () -> new EnumerateCommand(terminal));
        all.put("degeneracies", () -> new DegeneraciesCommand(terminal));
        all.put("constrain", () -> new ConstrainCommand(terminal));
        all.put("profile", () -> new ProfileCommand(terminal));
        all.put("round", () -> new RoundCommand(terminal));
        all.put("cascade", () -> new CascadeCommand(terminal));
        all.put("measure", () -> new MeasureCommand(terminal));
        all.put("topology", () -> new TopologyCommand(terminal));
        all.put("requirements", () -> new RequirementsCommand(terminal));
        all.put("import", () -> new ImportCommand(terminal));
        all.put("export", () -> new ExportCommand(terminal));
        all.put("serve", () -> ServeCommand.create(terminal));
        all.put("session", () -> SessionCommand.create(terminal));
        all.put("limits", () -> new LimitsCommand(terminal));
        all.put("replay", () -> new ReplayCommand(terminal));
        CommandLine commands = new CommandLine(new Main());
        if (all.containsKey(first)) {
            return commands.addSubcommand(all.get(first).get());
        }
        all.values().forEach(command -> commands.addSubcommand(command.get()));
        return commands.addSubcommand(new CompletionCommand());
    }

    public static void main(String[] arguments) {
        System.exit(run(
                new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, System.getenv()),
                arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commands = commands(terminal, arguments.length == 0 ? "" : arguments[0])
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
