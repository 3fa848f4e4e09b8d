package dev.bricard.kernel.exact;

import static java.lang.Math.abs;

/** A double and a bound on its distance from the number it stands for. An infinite or NaN bound proves nothing. */
record Estimate(double value, double error) implements Scalar<Estimate> {
    /** The relative error of one operation on doubles. */
    static final double ROUNDOFF = 0x1p-53;

    /** Far more than an underflow can lose, yet its square is no subnormal, which would be slow. */
    static final double TINY = 0x1p-500;

    /** Makes up for the roundoff in computing a bound itself. */
    static final double MARGIN = 1 + 0x1p-48;

    static Estimate exactly(double value) {
        return new Estimate(value, 0);
    }

    private static Estimate rounded(double value, double inheritedError) {
        return new Estimate(value, (inheritedError + abs(value) * ROUNDOFF) * MARGIN + TINY);
    }

    @Override
    public Estimate plus(Estimate other) {
        return rounded(value + other.value, error + other.error);
    }

    @Override
    public Estimate minus(Estimate other) {
        return rounded(value - other.value, error + other.error);
    }

    @Override
    public Estimate times(Estimate other) {
        return rounded(value * other.value, abs(value) * other.error + (abs(other.value) + other.error) * error);
    }

    @Override
    public Estimate over(Estimate other) {
        double quotient = value / other.value;
        double leastDivisor = abs(other.value) - other.error;
        double inherited = (error + (abs(quotient) + TINY) * other.error + TINY) / leastDivisor;
        return rounded(quotient, leastDivisor > 0 ? inherited : Double.POSITIVE_INFINITY);
    }

    /** The sign of the number, or 0 if it is in doubt. */
    int certainSign() {
        return abs(value) > error ? (int) Math.signum(value) : 0;
    }
}
