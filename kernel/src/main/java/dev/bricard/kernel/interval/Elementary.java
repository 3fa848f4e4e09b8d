package dev.bricard.kernel.interval;

import static dev.bricard.kernel.interval.Interval.EMPTY;
import static dev.bricard.kernel.interval.Interval.ENTIRE;
import static dev.bricard.kernel.interval.Interval.PI;

/** The transcendental functions of intervals. */
public final class Elementary {
    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
    private static final Interval HALF = Interval.of(0.5);
    private static final Interval ONE_OVER_PI = PI.reciprocal();
    private static final Interval FULL_TURN = PI.hull(PI.negate());

    private Elementary() {}

    public static Interval exp(Interval x) {
        return x.isEmpty()
                ? EMPTY
                : between(Math.exp(x.lo()), Math.exp(x.hi()), 1).intersect(POSITIVE);
    }

    public static Interval log(Interval x) {
        return x.hi() <= 0 ? EMPTY : between(Math.log(Math.max(0, x.lo())), Math.log(x.hi()), 1);
    }

    /** A real power, which is defined for a positive base, and for 0 to a positive power. */
    public static Interval pow(Interval base, Interval exponent) {
        Interval atZero = base.contains(0) && exponent.hi() > 0 ? Interval.ZERO : EMPTY;
        return exp(exponent.times(log(base))).hull(atZero);
    }

    public static Interval cos(Interval x) {
        return wave(x.times(ONE_OVER_PI), Math.cos(x.lo()), Math.cos(x.hi()));
    }

    public static Interval sin(Interval x) {
        return wave(x.times(ONE_OVER_PI).minus(HALF), Math.sin(x.lo()), Math.sin(x.hi()));
    }

    /** The tangent, which is unbounded exactly when {@code x} may hold a pole. */
    public static Interval tan(Interval x) {
        if (x.isEmpty()) {
            return EMPTY;
        }
        Interval poles = x.times(ONE_OVER_PI).minus(HALF);
        return Math.ceil(poles.lo()) <= poles.hi() ? ENTIRE : between(Math.tan(x.lo()), Math.tan(x.hi()), 1);
    }

    /** The angle of the points (x, y), from -π to π. */
    public static Interval atan2(Interval y, Interval x) {
        if (x.isEmpty() || y.isEmpty()) {
            return EMPTY;
        }
        if (meetsCut(y, x)) {
            return FULL_TURN;
        }
        // Off the cut, the angle is extreme at corners of the rectangle.
        return between(Math.atan2(y.lo(), x.lo()), Math.atan2(y.lo(), x.hi()), 2)
                .hull(between(Math.atan2(y.hi(), x.lo()), Math.atan2(y.hi(), x.hi()), 2))
                .intersect(FULL_TURN);
    }

    /** Whether the rectangle meets the ray on which {@link #atan2} jumps. */
    public static boolean meetsCut(Interval y, Interval x) {
        return x.lo() <= 0 && y.contains(0);
    }

    /** The range of a wave that is 1 at even values of {@code phase} and -1 at odd ones, given its ends. */
    private static Interval wave(Interval phase, double atStart, double atEnd) {
        if (phase.isEmpty()) {
            return EMPTY;
        }
        double first = Math.ceil(phase.lo());
        double last = Math.floor(phase.hi());
        if (first < last) {
            return UNIT;
        }
        Interval ends = between(atStart, atEnd, 1).intersect(UNIT);
        return first == last ? ends.hull(Interval.of(first % 2 == 0 ? 1 : -1)) : ends;
    }

    /** The hull of two results that are each within so many ulps of the truth. */
    private static Interval between(double a, double b, int ulps) {
        double lo = Math.min(a, b);
        double hi = Math.max(a, b);
        // Two steps an ulp, because the steps halve on crossing a power of two.
        for (int step = 0; step < 2 * ulps; step++) {
            lo = Math.nextDown(lo);
            hi = Math.nextUp(hi);
        }
        return new Interval(lo, hi);
    }
}
