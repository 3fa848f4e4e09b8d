package dev.bricard.kernel.mesh;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How closely a result follows a set, and on which side.
 *
 * @param grid a decimal one for the vertices; chosen if absent
 * @param tolerance how far from a curved boundary the result may pass before it is rounded; chosen if absent
 */
public record Fineness(RoundingMode mode, Optional<Grid> grid, OptionalDouble tolerance) {
    /** A feature is followed to within this share of its size. */
    private static final double TOLERANCE_OF_RESOLUTION = 1 / 16.0;

    /** From the lengths of a request, of which each may be 0 for none. The resolution stands in for the tolerance. */
    public static Fineness of(RoundingMode mode, Optional<Grid> grid, double resolution, double tolerance) {
        requireLength(resolution, "resolution");
        requireLength(tolerance, "tolerance");
        double chosen = tolerance > 0 ? tolerance : TOLERANCE_OF_RESOLUTION * resolution;
        return new Fineness(mode, grid, chosen > 0 ? OptionalDouble.of(chosen) : OptionalDouble.empty());
    }

    /** The size of the smallest feature that counts, if one was asked for. */
    OptionalDouble resolution() {
        return tolerance.stream()
                .map(length -> length / TOLERANCE_OF_RESOLUTION)
                .findAny();
    }

    /** The longest of 1, 2 and 5 times a power of ten that is no longer than this. */
    static Grid roundGridWithin(double length) {
        Grid power = Grid.decimalWithin(length);
        long times = length >= 5 * power.step() ? 5 : length >= 2 * power.step() ? 2 : 1;
        return Grid.decimal(power.coordinate(times).doubleValue());
    }

    private static void requireLength(double length, String field) {
        if (!(length == 0 || (length >= 1e-100 && length <= 1e100))) {
            throw new Refusal(
                    Reason.BAD_VALUE, "", field, "The " + field + " must be from 1e-100 to 1e100, not " + length + ".");
        }
    }
}
