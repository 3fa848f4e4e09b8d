package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Linear;
import java.util.Arrays;

/** The share of a box that lies under a plane, by inclusion and exclusion over its corners. */
final class CubeCut {
    /** The sum cancels badly along a direction in which the plane is this nearly level, so that slope is left out. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final int MOST_SLOPES = 8;
    private static final double ROUNDING = 0x1p-46;

    /** The sizes of the slopes kept, relative to the steepest, in increasing order from {@link #first}. */
    private final double[] slopes;

    private final double steepest;
    private int first;
    private double dropped;

    private CubeCut(Linear planes, int dimension) {
        slopes = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            slopes[axis] = Math.abs(planes.slope(axis));
        }
        Arrays.sort(slopes);
        steepest = slopes[dimension - 1];
        while (first < dimension && (slopes[first] <= NEGLIGIBLE * steepest || dimension - first > MOST_SLOPES)) {
            dropped += slopes[first++];
        }
        for (int i = first; i < dimension; i++) {
            slopes[i] /= steepest;
        }
    }

    /** Encloses the share of the box where a function between the planes is at most zero. */
    static Interval share(Linear planes, int dimension) {
        CubeCut cut = new CubeCut(planes, dimension);
        if (cut.first == dimension || !Double.isFinite(cut.steepest)) {
            return new Interval(0, 1);
        }
        return new Interval(
                cut.below(-planes.ceiling() - cut.dropped, -1), cut.below(-planes.floor() + cut.dropped, 1));
    }

    /** The share where slope·z is at most {@code level}, rounded down or up as {@code side} is -1 or 1. */
    private double below(double level, int side) {
        if (level > 0) {
            // Working from the nearer corner keeps the terms small.
            return Math.max(0, Math.min(1, 1 - below(-level, -side) + side * ROUNDING));
        }
        double height = level / steepest;
        double scale = 1;
        for (int i = first; i < slopes.length; i++) {
            height += slopes[i];
            scale *= 2 * slopes[i] * (i - first + 1);
        }
        if (height <= 0) {
            return 0;
        }
        int count = slopes.length - first;
        // Each corner's term is at most that of the lowest, and is off by a few ulps of it.
        double error = ROUNDING * (1 << count) * power(height, count);
        return Math.max(0, Math.min(1, (corners(height, first, count) + side * error) / scale));
    }

    private double corners(double height, int from, int count) {
        double sum = power(height, count);
        for (int i = from; i < slopes.length && 2 * slopes[i] < height; i++) {
            sum -= corners(height - 2 * slopes[i], i + 1, count);
        }
        return sum;
    }

    private static double power(double base, int exponent) {
        double result = base;
        for (int i = 1; i < exponent; i++) {
            result *= base;
        }
        return result;
    }
}
