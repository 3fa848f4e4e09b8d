package dev.bricard.server.cli;

import dev.bricard.v1.Effort;
import dev.bricard.v1.Flattening;
import dev.bricard.v1.ModelExportOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of an export that only a model takes. */
final class ModelOptions {
    @Option(names = "--node", paramLabel = "ID", description = "Which node of a model. The default is its root.")
    private String node = "";

    @Option(
            names = "--section",
            split = ",",
            paramLabel = "OFFSET",
            description = "Cut a 3D node with the plane, or planes, so far along the normal.")
    private List<Double> offsets = new ArrayList<>();

    @Option(
            names = "--slices",
            paramLabel = "THICKNESS",
            description = "Cut it through the middles of layers so thick.")
    private @Nullable Double thickness;

    @Option(names = "--shadow", description = "Write all that it covers, seen along the normal.")
    private boolean shadow;

    @Option(
            names = "--normal",
            split = ",",
            paramLabel = "X,Y,Z",
            hideParamSyntax = true,
            description = "The direction to look from. The default is 0,0,1.")
    private List<Double> normal = new ArrayList<>();

    @Option(names = "--skip-topology", description = "Do not compare a mesh's topology with the model's proven one.")
    private boolean skipTopology;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Give up on a model after this long.")
    private double timeLimit;

    /** All at its default if no option was given. */
    ModelExportOptions.Builder message() {
        ModelExportOptions.Builder options =
                ModelExportOptions.newBuilder().setNode(node).setSkipTopology(skipTopology);
        if (timeLimit != 0) {
            options.setEffort(Effort.newBuilder().setTimeLimitSeconds(timeLimit));
        }
        long kinds = Stream.of(!offsets.isEmpty(), thickness != null, shadow)
                .filter(given -> given)
                .count();
        if (kinds > 1 || (kinds == 0 && !normal.isEmpty())) {
            throw new Complaint("Give exactly one of --section, --slices and --shadow.");
        }
        if (kinds == 1) {
            Flattening.Builder flattening = options.getFlatteningBuilder().addAllNormal(normal);
            if (shadow) {
                flattening.setShadow(Flattening.Shadow.getDefaultInstance());
            } else if (thickness != null) {
                flattening.setLayerThickness(thickness);
            } else {
                flattening.getSectionsBuilder().addAllOffsets(offsets);
            }
        }
        return options;
    }
}
