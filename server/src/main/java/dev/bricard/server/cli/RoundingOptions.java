package dev.bricard.server.cli;

import dev.bricard.v1.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to round. */
final class RoundingOptions {
    private enum Mode {
        INNER,
        OUTER,
        NEAREST
    }

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "inner (the polygons lie inside the exact shape), outer (they cover it) or nearest.")
    private @Nullable Mode mode;

    @Option(
            names = "--grid",
            paramLabel = "STEP",
            description = "Put vertices on multiples of this decimal, such as 0.01.")
    private @Nullable Double grid;

    Optional<RoundingMode> mode() {
        return Optional.ofNullable(mode).map(chosen -> RoundingMode.valueOf("ROUNDING_MODE_" + chosen));
    }

    Optional<Double> grid() {
        return Optional.ofNullable(grid);
    }
}
