package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;

/**
 * How far a query goes. Zero leaves a field out, and a query stops at whichever of the two it reaches first.
 *
 * @param resolution boxes are split until no side that matters is longer
 * @param tolerance the width of an enclosure, relative to its value
 */
public record Precision(double resolution, double tolerance) {
    public static final Precision DEFAULT = new Precision(0, 0);

    private static final double LEAST_TOLERANCE = 1e-9;
    private static final double FINEST_SHARE = 0x1p-30;

    public Precision {
        if (!(resolution >= 0 && Double.isFinite(resolution))) {
            throw new Refusal(
                    Reason.BAD_VALUE, "", "resolution", "The resolution must be above 0, not " + resolution + ".");
        }
        if (tolerance != 0 && !(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
            throw new Refusal(
                    Reason.BAD_VALUE,
                    "",
                    "relativeTolerance",
                    "The relative tolerance must be from 1e-9 to below 1, not " + tolerance + ".");
        }
    }

    /** This, unless it leaves both fields out. */
    Precision orTolerance(double fallback) {
        return resolution == 0 && tolerance == 0 ? new Precision(0, fallback) : this;
    }

    /** The side at which boxes within {@code bounds} are no longer split. */
    public double finest(Box bounds) {
        return Math.max(resolution, FINEST_SHARE * bounds.longestSide());
    }
}
