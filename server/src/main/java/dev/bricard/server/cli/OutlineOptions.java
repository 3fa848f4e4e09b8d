package dev.bricard.server.cli;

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
            names = {"--tolerance", "--resolution"},
            paramLabel = "LENGTH",
            description =
                    "How far polygons may stray from curves. Default: a quarter of the grid, or else 0.01%% of the size.")
    private @Nullable Double tolerance;

    @Option(names = "--workplane", paramLabel = "ID", description = "Which workplane of a 3D sketch.")
    private String workplane = "";

    /** All at its default if no option was given. */
    PlanarOptions message() {
        if (tolerance != null && tolerance == 0) {
            throw new Complaint("The tolerance or resolution must be above 0.");
        }
        PlanarOptions.Builder options = PlanarOptions.newBuilder().setWorkplane(workplane);
        rounding.mode().ifPresent(options::setMode);
        rounding.grid().ifPresent(options::setDecimalGrid);
        return options.setTolerance(Objects.requireNonNullElse(tolerance, 0.0)).build();
    }
}
