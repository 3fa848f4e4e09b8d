package dev.bricard.server.cli;

import com.google.protobuf.Message;
import dev.bricard.server.json.JsonWriter;
import io.grpc.Channel;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for each of several files in turn, and goes on past one that is refused. */
abstract class BatchCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file, or - for standard input.")
    private List<String> files = List.of();

    @Option(names = "--json", description = "Print one line of JSON for each file, and nothing else.")
    private boolean json;

    @Mixin
    private ServerOption server = new ServerOption();

    BatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /**
     * What came of one file.
     *
     * @param message what {@code --json} prints
     * @param words what a person reads: a first line, which follows the file's name, and any details
     */
    record Answer(Exit exit, Message message, Supplier<List<String>> words) {}

    /** Reads the file with {@link JsonReader}, and calls the daemon. */
    abstract Answer answer(byte[] file, Channel daemon);

    /** The file that {@code --output} names, if the command has that option and it is given. */
    Optional<String> output() {
        return Optional.empty();
    }

    @Override
    public final Integer call() {
        if (output().isPresent() && files.size() > 1) {
            throw new Complaint("--output takes the answer for one file, and there are " + files.size() + ".");
        }
        if (json && outputIsStandard()) {
            throw new Complaint("--json and --output - cannot both have standard output.");
        }
        Exit worst = Exit.DONE;
        try (Link link = server.open(terminal);
                Interruption interruption = new Interruption()) {
            for (int i = 0; i < files.size() && !Interruption.hasCome(); i++) {
                worst = worst.worse(report(files.get(i), link.channel()));
            }
        }
        return worst.status();
    }

    private boolean outputIsStandard() {
        return output().equals(Optional.of(Terminal.STANDARD));
    }

    private Exit report(String file, Channel daemon) {
        Answer answer;
        try {
            answer = Terminal.naming(file, () -> answer(terminal.read(file), daemon));
        } catch (Complaint complaint) {
            if (json) {
                terminal.say(JsonWriter.error(Complaint.sentence(complaint)));
            } else {
                terminal.warn(Complaint.sentence(complaint));
            }
            return Exit.REFUSED;
        }
        if (json) {
            terminal.say(JsonWriter.line(answer.message()));
        } else {
            Consumer<String> print = outputIsStandard() ? terminal::warn : terminal::say;
            List<String> words = answer.words().get();
            print.accept(Terminal.label(file) + ": " + words.get(0));
            words.stream().skip(1).forEach(line -> print.accept("  " + line));
        }
        return answer.exit();
    }
}
