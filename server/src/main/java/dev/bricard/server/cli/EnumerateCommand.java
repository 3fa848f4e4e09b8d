package dev.bricard.server.cli;

import com.google.protobuf.ByteString;
import dev.bricard.server.json.JsonReader;
import dev.bricard.v1.Ending;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.EnumerateResponse;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.EnumerationProgress;
import dev.bricard.v1.EnumerationServiceGrpc;
import dev.bricard.v1.GetPlanRequest;
import dev.bricard.v1.GetPlanResponse;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchSolution;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "enumerate",
        description = "List the solutions of sketches, nearest to the drawing first.",
        footer = {
            "",
            "Examples:",
            "  bricard enumerate examples/three-circles.json --output gallery.svg",
            "  bricard enumerate bracket.json --limit 5 --keep base",
            "  bricard enumerate bracket.json --plan",
            "  bricard enumerate --json --time-limit 60 sketches/*.json"
        })
final class EnumerateCommand extends BatchCommand {
    @Option(
            names = {"-n", "--limit"},
            paramLabel = "COUNT",
            description = "Stop at so many solutions.")
    private int limit;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop each search after this long, and report what it has.")
    private double timeLimit;

    @Option(names = "--keep", paramLabel = "ID", description = "Keep an entity where it is. May be repeated.")
    private List<String> keep = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ID", description = "Let only this entity move. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--skip-degenerate", description = "Leave out solutions in a degenerate position.")
    private boolean skipDegenerate;

    @Option(names = "--plan", description = "Show how the sketch can be built, in place of its solutions.")
    private boolean plan;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.svg",
            description = "Write a contact sheet of the nearest solutions, or with -, print it.")
    private @Nullable String output;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show a progress bar on standard error. That is the default at a terminal.")
    private @Nullable Boolean progress;

    EnumerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        if (output != null && plan) {
            throw new Complaint("--output draws solutions, and --plan lists none.");
        }
        if (output != null
                && !output.equals(Terminal.STANDARD)
                && !output.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new Complaint("The contact sheet is SVG, so end the name " + output + " with .svg.");
        }
        return Optional.ofNullable(output);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        Source source = Source.newBuilder()
                .setSketch(JsonReader.read(file, Sketch.newBuilder()))
                .build();
        var stub = EnumerationServiceGrpc.newBlockingStub(daemon);
        if (plan) {
            GetPlanResponse response =
                    stub.getPlan(GetPlanRequest.newBuilder().setSource(source).build());
            return new Answer(Exit.DONE, response, () -> EnumerationSummary.of(response));
        }
        Enumeration result = gather(stub.enumerate(EnumerateRequest.newBuilder()
                .setSource(source)
                .setLimit(limit)
                .setTimeLimitSeconds(timeLimit)
                .addAllKeep(keep)
                .addAllOnly(only)
                .setSkipDegenerate(skipDegenerate)
                .setWithGallery(output != null)
                .build()));
        boolean isDone = result.getComplete() || result.getEnding() == Ending.ENDING_COUNT_LIMIT;
        return new Answer(isDone ? Exit.DONE : Exit.UNFINISHED, result, () -> EnumerationSummary.of(result));
    }

    private Enumeration gather(Iterator<EnumerateResponse> stream) {
        List<SketchSolution> solutions = new ArrayList<>();
        ByteString gallery = ByteString.EMPTY;
        Enumeration.Builder result = Enumeration.newBuilder();
        boolean showsBar = Objects.requireNonNullElse(
                progress, terminal.variable("BRICARD_PROGRESS").isPresent());
        try (ProgressBar bar = new ProgressBar(terminal, showsBar)) {
            while (stream.hasNext()) {
                EnumerateResponse event = stream.next();
                switch (event.getEventCase()) {
                    case SOLUTION -> solutions.add(event.getSolution());
                    case PROGRESS -> bar.show(event.getProgress().getFraction(), note(event.getProgress()));
                    case GALLERY -> gallery = gallery.concat(event.getGallery());
                    default -> result.mergeFrom(event.getSummary());
                }
            }
        } catch (StatusRuntimeException ended) {
            if (!Interruption.hasCome()) {
                throw ended;
            }
            solutions.sort(Comparator.comparingDouble(SketchSolution::getDistance));
            return Enumeration.newBuilder()
                    .addAllSolutions(solutions)
                    .setEnding(Ending.ENDING_CANCELLED)
                    .setExplanation("The search was interrupted.")
                    .build();
        }
        if (output != null) {
            OutputFile.write(terminal, output, gallery::writeTo);
        }
        result.getOrderList().forEach(position -> result.addSolutions(solutions.get(position)));
        return result.clearOrder().build();
    }

    private static String note(EnumerationProgress progress) {
        String stage =
                progress.getStage().name().replace("ENUMERATION_STAGE_", "").replace('_', ' ');
        return progress.getFound() + " found, " + stage.toLowerCase(Locale.ROOT);
    }
}
