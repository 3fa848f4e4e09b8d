package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.interval.Outward;

/**
 * Two parallel planes that bound a function over a box: floor + slope·z ≤ f ≤ ceiling + slope·z, in coordinates z that
 * run from -1 to 1 across the box. Immutable.
 *
 * <p>The planes are set apart by a margin that pays in advance for rounding. So sums of a few hundred multiples of
 * these numbers may be taken in plain floating point, and are still bounds.
 */
public final class Linear {
    public static final Linear UNKNOWN = level(Interval.ENTIRE);

    private static final double MARGIN = 0x1p-42;
    private static final double UNDERFLOW = 0x1p-1000;

    private final double[] slopes;
    /** How far the true derivative may be from each slope; none if that is not known. */
    private final double[] doubts;

    private final double floor;
    private final double ceiling;
    private final double reach;

    private Linear(double[] slopes, double[] doubts, double low, double high) {
        double reach = 0;
        double doubt = 0;
        for (double slope : slopes) {
            reach += Math.abs(slope);
        }
        for (double each : doubts) {
            doubt += each;
        }
        double gap = doubt + MARGIN * (reach + doubt) + UNDERFLOW;
        double below = low - MARGIN * Math.abs(low) - gap;
        double above = high + MARGIN * Math.abs(high) + gap;
        this.slopes = slopes;
        this.doubts = doubts;
        this.reach = reach;
        this.floor = Double.isNaN(below) ? Double.NEGATIVE_INFINITY : below;
        this.ceiling = Double.isNaN(above) ? Double.POSITIVE_INFINITY : above;
    }

    /** By the mean value theorem, from the value at the centre and a bounded gradient over the box. */
    public static Linear ofGradient(Interval atCentre, Box gradient, Box box) {
        double[] slopes = new double[box.dimension()];
        double[] doubts = new double[box.dimension()];
        for (int j = 0; j < slopes.length; j++) {
            if (gradient.lo(j) != 0 || gradient.hi(j) != 0) {
                Interval radius = box.radius(j);
                double lo = Outward.productLo(gradient.lo(j), gradient.hi(j), radius.lo(), radius.hi());
                double hi = Outward.productHi(gradient.lo(j), gradient.hi(j), radius.lo(), radius.hi());
                slopes[j] = 0.5 * lo + 0.5 * hi;
                doubts[j] = 0.5 * (hi - lo) + MARGIN * Math.max(-lo, hi);
            }
        }
        return new Linear(slopes, doubts, atCentre.lo(), atCentre.hi());
    }

    /** Planes that tell only the sign: positive where the lower is, and negative where the upper is. */
    public static Linear slab(double[] slopes, double floor, double ceiling) {
        return new Linear(slopes, new double[0], floor, ceiling);
    }

    public static Linear level(Interval range) {
        return slab(new double[0], range.lo(), range.hi());
    }

    /** Whether each slope, give or take its doubt, encloses a derivative. */
    public boolean hasGradient() {
        return doubts.length > 0;
    }

    public double slope(int variable) {
        return variable < slopes.length ? slopes[variable] : 0;
    }

    public double doubt(int variable) {
        return variable < doubts.length ? doubts[variable] : 0;
    }

    public Interval derivative(int variable) {
        return Interval.around(slope(variable), doubt(variable));
    }

    public double floor() {
        return floor;
    }

    public double ceiling() {
        return ceiling;
    }

    public double middle() {
        return 0.5 * floor + 0.5 * ceiling;
    }

    /** How far the planes rise from the centre to the highest corner. */
    public double reach() {
        return reach;
    }

    public double lowest() {
        return floor - reach;
    }

    public double highest() {
        return ceiling + reach;
    }

    public Linear withFloor(double lower) {
        return slab(slopes, lower, ceiling);
    }

    public Linear negate() {
        return new Linear(this);
    }

    private Linear(Linear opposite) {
        slopes = new double[opposite.slopes.length];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = -opposite.slopes[j];
        }
        doubts = opposite.doubts;
        reach = opposite.reach;
        floor = -opposite.ceiling;
        ceiling = -opposite.floor;
    }
}
