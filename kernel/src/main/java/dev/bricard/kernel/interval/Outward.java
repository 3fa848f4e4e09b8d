package dev.bricard.kernel.interval;

/** Directed rounding on bare doubles, for loops that cannot afford an {@link Interval} a step. */
public final class Outward {
    /** A step of this share of a number is always more than half an ulp, so it rounds to a neighbour. */
    private static final double STEP = 0x1.0000000000001p-53;

    private Outward() {}

    /** At most {@link Math#nextDown}, and quicker, since it does not branch on the sign. */
    static double down(double value) {
        return value == Double.POSITIVE_INFINITY
                ? Double.MAX_VALUE
                : value - (STEP * Math.abs(value) + Double.MIN_VALUE);
    }

    static double up(double value) {
        return -down(-value);
    }

    public static double addDown(double a, double b) {
        double sum = a + b;
        // Sums never underflow, so a zero is exact.
        return sum == 0 ? 0 : down(sum);
    }

    public static double addUp(double a, double b) {
        double sum = a + b;
        return sum == 0 ? 0 : up(sum);
    }

    /** A lower bound of a product. Zero times an infinite bound is zero, since the bound is never reached. */
    public static double mulDown(double a, double b) {
        return a == 0 || b == 0 ? 0 : down(a * b);
    }

    public static double mulUp(double a, double b) {
        return a == 0 || b == 0 ? 0 : up(a * b);
    }

    /** The lower bound of [a, b] × [c, d]. */
    public static double productLo(double a, double b, double c, double d) {
        if (a >= 0) {
            return mulDown(c >= 0 ? a : b, c);
        }
        if (b <= 0) {
            return mulDown(d <= 0 ? b : a, d);
        }
        return Math.min(mulDown(a, d), mulDown(b, c));
    }

    /** The upper bound of [a, b] × [c, d]. */
    public static double productHi(double a, double b, double c, double d) {
        return -productLo(-b, -a, c, d);
    }

    /** The lower bound of [a, b]². */
    public static double squareLo(double a, double b) {
        double least = a > 0 ? a : b < 0 ? b : 0;
        return Math.max(0, mulDown(least, least));
    }

    /** The upper bound of [a, b]². */
    public static double squareHi(double a, double b) {
        double most = -a > b ? a : b;
        return mulUp(most, most);
    }
}
