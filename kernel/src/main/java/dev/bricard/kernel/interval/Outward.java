package dev.bricard.kernel.interval;

/** Directed rounding on bare doubles, for loops that cannot afford an {@link Interval} a step. */
public final class Outward {
    private Outward() {}

    public static double addDown(double a, double b) {
        double sum = a + b;
        // Sums never underflow, so a zero is exact.
        return sum == 0 ? 0 : Math.nextDown(sum);
    }

    public static double addUp(double a, double b) {
        double sum = a + b;
        return sum == 0 ? 0 : Math.nextUp(sum);
    }

    /** A lower bound of a product. Zero times an infinite bound is zero, since the bound is never reached. */
    public static double mulDown(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.nextDown(a * b);
    }

    public static double mulUp(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.nextUp(a * b);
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
