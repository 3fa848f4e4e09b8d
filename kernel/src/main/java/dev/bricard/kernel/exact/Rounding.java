package dev.bricard.kernel.exact;

import static java.lang.Math.abs;

import java.math.BigInteger;

/** Which whole number stands for a value that lies between two. */
public enum Rounding {
    /** The nearer one, and the greater of two that are equally near. */
    NEAREST(0),
    FLOOR(-0.5),
    CEILING(0.5);

    /** What {@link #certain} answers when the error leaves a doubt. */
    static final long IN_DOUBT = Long.MIN_VALUE;

    private static final Rational HALF = Rational.of(0.5);

    /** Away from ties, this rounding is that to the nearest after adding so much. */
    final double bias;

    Rounding(double bias) {
        this.bias = bias;
    }

    public BigInteger apply(Rational value) {
        return switch (this) {
            case NEAREST -> value.plus(HALF).floor();
            case FLOOR -> value.floor();
            case CEILING -> value.negate().floor().negate();
        };
    }

    /** The rounding that every number within {@code error} of {@code value} shares, or {@link #IN_DOUBT}. */
    long certain(double value, double error) {
        double whole = Math.rint(value);
        double excess = value - whole;
        boolean clear = this == NEAREST ? abs(excess) + error < 0.5 : abs(excess) > error || error == 0;
        if (!clear || !(abs(whole) <= Grid.LIMIT)) {
            return IN_DOUBT;
        }
        return (long) (this == NEAREST ? whole : this == FLOOR ? Math.floor(value) : Math.ceil(value));
    }
}
