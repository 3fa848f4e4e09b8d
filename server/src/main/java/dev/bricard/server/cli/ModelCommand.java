package dev.bricard.server.cli;

import dev.bricard.v1.Box;
import dev.bricard.v1.Effort;
import dev.bricard.v1.Enclosure;
import dev.bricard.v1.Ending;
import dev.bricard.v1.QueryProgress;
import dev.bricard.v1.SolidServiceGrpc;
import dev.bricard.v1.SolidServiceGrpc.SolidServiceBlockingStub;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that asks a question about the model in each file. */
abstract class ModelCommand extends BatchCommand {
    private static final int DIGITS = 7;

    @Option(names = "--document", paramLabel = "NAME", description = "Which model of an exported session.")
    private String document = "";

    @Option(names = "--resolution", paramLabel = "SIZE", description = "Split boxes until no side is longer.")
    private double resolution;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop each model after this long, and report what is known.")
    private double timeLimit;

    @Option(names = "--memory-limit", paramLabel = "MIB", description = "The memory for boxes. The default is 256.")
    private int memory;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show a progress bar on standard error. That is the default at a terminal.")
    private @Nullable Boolean progress;

    ModelCommand(Terminal terminal) {
        super(terminal);
    }

    abstract Answer answer(Source model, Effort.Builder effort, SolidServiceBlockingStub daemon);

    @Override
    final Answer answer(byte[] file, Channel daemon) {
        Effort.Builder effort = Effort.newBuilder()
                .setResolution(resolution)
                .setTimeLimitSeconds(timeLimit)
                .setMemoryLimitBytes((long) memory << 20);
        return answer(DocumentFile.model(file, document), effort, SolidServiceGrpc.newBlockingStub(daemon));
    }

    /** Reads a stream to its end, with a bar that notes each message. Returns them all. */
    <R> List<R> follow(Iterator<R> stream, Function<R, QueryProgress> progressOf, Function<R, String> note) {
        List<R> messages = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(
                terminal,
                Objects.requireNonNullElse(
                        progress, terminal.variable("BRICARD_PROGRESS").isPresent()))) {
            stream.forEachRemaining(message -> {
                bar.show(progressOf.apply(message).getFraction(), note.apply(message));
                messages.add(message);
            });
        }
        return messages;
    }

    static <R> R last(List<R> messages) {
        return messages.get(messages.size() - 1);
    }

    /** No line if the query finished. */
    static List<String> shortfall(Ending ending) {
        return switch (ending) {
            case ENDING_TIME_LIMIT -> List.of("Stopped at the time limit.");
            case ENDING_MEMORY_LIMIT -> List.of("Stopped at the memory limit, which --memory-limit raises.");
            case ENDING_WORK_LIMIT -> List.of("Stopped, since finer boxes show no volume to measure.");
            default -> List.of();
        };
    }

    /** Rounded outward, so that what is printed is still true. */
    static String words(Enclosure range) {
        return range(range.getLower(), range.getUpper());
    }

    static String words(Box box) {
        return IntStream.range(0, box.getMinCount())
                .mapToObj(axis -> range(box.getMin(axis), box.getMax(axis)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String range(double lower, double upper) {
        // Enough digits to tell the two apart, far from the origin too.
        double spread = Math.log10(Math.max(-lower, upper) / (upper - lower));
        int digits = spread < 2 * DIGITS ? Math.max(DIGITS, (int) spread + 2) : DIGITS;
        return rounded(lower, new MathContext(digits, RoundingMode.FLOOR)) + " to "
                + rounded(upper, new MathContext(digits, RoundingMode.CEILING));
    }

    private static String rounded(double value, MathContext outward) {
        return Words.number(BigDecimal.valueOf(value).round(outward));
    }
}
