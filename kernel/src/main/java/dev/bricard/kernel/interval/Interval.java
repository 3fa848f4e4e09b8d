package dev.bricard.kernel.interval;

import static dev.bricard.kernel.interval.Outward.addDown;
import static dev.bricard.kernel.interval.Outward.addUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** The real numbers from {@code lo} to {@code hi}. An infinite bound means that there is none on that side. */
public record Interval(double lo, double hi) {
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);
    public static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));
    public static final Interval ENTIRE = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(POSITIVE_INFINITY, NEGATIVE_INFINITY);

    public Interval {
        if (Double.isNaN(lo) || Double.isNaN(hi)) {
            lo = NEGATIVE_INFINITY;
            hi = POSITIVE_INFINITY;
        } else if (lo > hi) {
            lo = POSITIVE_INFINITY;
            hi = NEGATIVE_INFINITY;
        }
        // Adding zero turns -0.0 into 0.0, so that equal sets are equal records.
        lo += 0.0;
        hi += 0.0;
    }

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public static Interval around(double centre, double radius) {
        return new Interval(addDown(centre, -radius), addUp(centre, radius));
    }

    public boolean isEmpty() {
        return lo > hi;
    }

    public boolean isBounded() {
        return lo > NEGATIVE_INFINITY && hi < POSITIVE_INFINITY;
    }

    public boolean contains(double value) {
        return lo <= value && value <= hi;
    }

    public boolean contains(Interval other) {
        return lo <= other.lo && other.hi <= hi;
    }

    /** A double in a bounded interval, as near its middle as rounding allows. */
    public double mid() {
        return lo == hi ? lo : 0.5 * lo + 0.5 * hi;
    }

    /** The width, rounded to nearest: a guide for splitting, and no proof. */
    public double width() {
        return hi - lo;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(-lo, hi);
    }

    /** The least absolute value. */
    public double mignitude() {
        return Math.max(0, Math.max(lo, -hi));
    }

    public Interval intersect(Interval other) {
        return new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    public Interval negate() {
        return new Interval(-hi, -lo);
    }

    public Interval plus(Interval other) {
        return isEmpty() || other.isEmpty() ? EMPTY : new Interval(addDown(lo, other.lo), addUp(hi, other.hi));
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(Interval other) {
        return isEmpty() || other.isEmpty()
                ? EMPTY
                : new Interval(
                        Outward.productLo(lo, hi, other.lo, other.hi), Outward.productHi(lo, hi, other.lo, other.hi));
    }

    public Interval times(double factor) {
        return times(of(factor));
    }

    public Interval reciprocal() {
        if (isEmpty() || (lo == 0 && hi == 0)) {
            return EMPTY;
        }
        if (lo >= 0) {
            return new Interval(Math.max(0, Math.nextDown(1 / hi)), Math.nextUp(1 / lo));
        }
        return hi <= 0 ? negate().reciprocal().negate() : ENTIRE;
    }

    public Interval over(Interval divisor) {
        return times(divisor.reciprocal());
    }

    public Interval square() {
        return isEmpty() ? EMPTY : new Interval(Outward.squareLo(lo, hi), Outward.squareHi(lo, hi));
    }

    public Interval sqrt() {
        return hi < 0
                ? EMPTY
                : new Interval(lo <= 0 ? 0 : Math.nextDown(Math.sqrt(lo)), hi == 0 ? 0 : Math.nextUp(Math.sqrt(hi)));
    }

    public Interval abs() {
        return isEmpty() ? EMPTY : new Interval(mignitude(), magnitude());
    }

    public Interval min(Interval other) {
        return isEmpty() || other.isEmpty() ? EMPTY : new Interval(Math.min(lo, other.lo), Math.min(hi, other.hi));
    }

    public Interval max(Interval other) {
        return negate().min(other.negate()).negate();
    }

    /** A whole power, where the power 0 of anything is 1. */
    public Interval pow(int exponent) {
        if (isEmpty()) {
            return EMPTY;
        }
        long size = Math.abs((long) exponent);
        Interval base = size % 2 == 0 ? abs() : this;
        Interval power = new Interval(powerOf(base.lo, size).lo, powerOf(base.hi, size).hi);
        return exponent < 0 ? power.reciprocal() : power;
    }

    private static Interval powerOf(double base, long exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? ONE : of(base);
        }
        Interval even = powerOf(base, exponent / 2).square();
        return exponent % 2 == 0 ? even : even.times(base);
    }

    @Override
    public String toString() {
        return isEmpty() ? "[]" : "[" + lo + ", " + hi + "]";
    }
}
