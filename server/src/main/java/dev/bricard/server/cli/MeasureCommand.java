package dev.bricard.server.cli;

import dev.bricard.v1.DrawCoverRequest;
import dev.bricard.v1.DrawCoverResponse;
import dev.bricard.v1.Effort;
import dev.bricard.v1.Ending;
import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.SolidServiceGrpc.SolidServiceBlockingStub;
import dev.bricard.v1.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "measure",
        description = "Enclose the volume, centroid and bounding box of models, and say whether they are empty.",
        footer = {
            "",
            "Examples:",
            "  bricard measure examples/models/flange.json --relative-tolerance 1e-3",
            "  bricard measure examples/models/wiper.json --output wiper.svg",
            "  bricard measure --json --resolution 0.01 models/*.json"
        })
final class MeasureCommand extends ModelCommand {
    @Option(names = "--node", paramLabel = "ID", description = "Measure this node, and not the root.")
    private String node = "";

    @Option(
            names = {"--relative-tolerance", "--tolerance"},
            paramLabel = "SHARE",
            description = "The relative width of each enclosure. Without this or --resolution, it is 0.01.")
    private double tolerance;

    @Option(names = "--volume-only", description = "Leave out the centroid and the bounding box.")
    private boolean volumeOnly;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Draw the cover of a 2D model, as SVG, to this file or to - (standard output).")
    private @Nullable String output;

    MeasureCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        return Optional.ofNullable(output);
    }

    @Override
    Answer answer(Source model, Effort.Builder effort, SolidServiceBlockingStub daemon) {
        Ending drawn = output == null ? Ending.ENDING_FINISHED : draw(output, model, effort.build(), daemon);
        MeasureRequest request = MeasureRequest.newBuilder()
                .setSource(model)
                .setNode(node)
                .setEffort(effort.setRelativeTolerance(tolerance))
                .setVolumeOnly(volumeOnly)
                .build();
        MeasureResponse answer =
                last(follow(daemon.measure(request), MeasureResponse::getProgress, MeasureCommand::volume));
        Ending ending = drawn == Ending.ENDING_FINISHED ? answer.getProgress().getEnding() : drawn;
        return new Answer(
                ending == Ending.ENDING_FINISHED ? Exit.DONE : Exit.UNFINISHED, answer, () -> words(answer, ending));
    }

    private Ending draw(String file, Source model, Effort effort, SolidServiceBlockingStub daemon) {
        if (!file.equals(Terminal.STANDARD) && !file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new Complaint("A cover is drawn as SVG. End the name " + file + " with .svg.");
        }
        DrawCoverRequest request = DrawCoverRequest.newBuilder()
                .setSource(model)
                .setNode(node)
                .setEffort(effort)
                .build();
        List<DrawCoverResponse> pieces =
                follow(daemon.drawCover(request), DrawCoverResponse::getProgress, piece -> "drawing");
        OutputFile.write(terminal, file, stream -> {
            for (DrawCoverResponse piece : pieces) {
                piece.getSvg().writeTo(stream);
            }
        });
        return last(pieces).getProgress().getEnding();
    }

    private static String volume(MeasureResponse answer) {
        int dimension = answer.getWitness().getMinCount();
        return (dimension == 1 ? "length " : dimension == 2 ? "area " : "volume ") + words(answer.getVolume());
    }

    private static List<String> words(MeasureResponse answer, Ending ending) {
        List<String> lines = new ArrayList<>();
        lines.add(
                switch (answer.getEmptiness()) {
                    case EMPTINESS_EMPTY -> "empty";
                    case EMPTINESS_NOT_EMPTY -> volume(answer);
                    default -> volume(answer) + ", and it may be empty";
                });
        if (answer.hasCentroid()) {
            lines.add("centroid within " + words(answer.getCentroid()));
        }
        if (answer.hasBoundingBox()) {
            lines.add("all of it within " + words(answer.getBoundingBox().getOuter()));
        }
        lines.addAll(shortfall(ending));
        return lines;
    }
}
