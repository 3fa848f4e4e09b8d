package dev.bricard.server.cli;

import dev.bricard.v1.Fineness;
import dev.bricard.v1.PlanarOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read the outlines of a sketch, and how to round them. */
final class OutlineOptions {
    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Option(
            names = "--tolerance",
            paramLabel = "LENGTH",
            description =
                    "How far edges or triangles may stray from curves. Default for a sketch: a quarter of the grid, or else 0.01%% of the size.")
    private @Nullable Double tolerance;

    @Option(
            names = "--resolution",
            paramLabel = "SIZE",
            description =
                    "The size of the smallest feature to keep, which stands for a tolerance of a sixteenth of it.")
    private @Nullable Double resolution;

    @Option(names = "--workplane", paramLabel = "ID", description = "Which workplane of a 3D sketch.")
    private String workplane = "";

    /** All at its default if no option was given. */
    PlanarOptions message() {
        PlanarOptions.Builder options = PlanarOptions.newBuilder().setWorkplane(workplane);
        rounding.mode().ifPresent(options::setMode);
        rounding.grid().ifPresent(options::setDecimalGrid);
        return options.setTolerance(tolerance != null ? length(tolerance) : length(resolution) / 16)
                .build();
    }

    /** The same options, for a model. */
    Fineness fineness() {
        if (!workplane.isEmpty()) {
            throw new Complaint("A model has no workplanes. To cut it with a plane, give --section.");
        }
        Fineness.Builder fineness =
                Fineness.newBuilder().setTolerance(length(tolerance)).setResolution(length(resolution));
        rounding.mode().ifPresent(fineness::setMode);
        rounding.grid().ifPresent(fineness::setDecimalGrid);
        return fineness.build();
    }

    private static double length(@Nullable Double given) {
        if (given != null && given == 0) {
            throw new Complaint("The tolerance or resolution must be above 0.");
        }
        return Objects.requireNonNullElse(given, 0.0);
    }
}
