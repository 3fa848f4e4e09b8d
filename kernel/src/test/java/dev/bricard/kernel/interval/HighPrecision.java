package dev.bricard.kernel.interval;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;

/** The elementary functions to about 60 digits, from their series: the oracle for interval arithmetic. */
final class HighPrecision {
    static final MathContext DIGITS = new MathContext(80);

    private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-75");
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    static final BigDecimal PI = atan(ONE).multiply(BigDecimal.valueOf(4));

    private HighPrecision() {}

    static BigDecimal exp(BigDecimal x) {
        return x.abs().compareTo(ONE) > 0 ? exp(x.divide(TWO, DIGITS)).pow(2, DIGITS) : series(ONE, x, 0, 1);
    }

    static BigDecimal log(BigDecimal x) {
        BigDecimal y = new BigDecimal(Math.log(x.doubleValue()));
        for (int i = 0; i < 3; i++) {
            y = y.add(x.divide(exp(y), DIGITS).subtract(ONE), DIGITS);
        }
        return y;
    }

    static BigDecimal sin(BigDecimal x) {
        BigDecimal near = x.remainder(PI.multiply(TWO));
        return series(near, near.pow(2, DIGITS).negate(), 1, 2);
    }

    static BigDecimal cos(BigDecimal x) {
        return series(ONE, x.remainder(PI.multiply(TWO)).pow(2, DIGITS).negate(), 0, 2);
    }

    static BigDecimal atan2(BigDecimal y, BigDecimal x) {
        if (x.signum() == 0) {
            return PI.divide(TWO).multiply(BigDecimal.valueOf(y.signum()));
        }
        BigDecimal angle = atan(y.divide(x, DIGITS));
        return x.signum() > 0 ? angle : angle.add(y.signum() < 0 ? PI.negate() : PI);
    }

    private static BigDecimal atan(BigDecimal x) {
        if (x.abs().doubleValue() > 0.1) {
            return atan(x.divide(ONE.add(ONE.add(x.pow(2)).sqrt(DIGITS)), DIGITS))
                    .multiply(TWO);
        }
        BigDecimal sum = ZERO;
        BigDecimal power = x;
        for (int n = 1; n < 80; n += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
            power = power.multiply(x.pow(2).negate(), DIGITS);
        }
        return sum;
    }

    /** Sums terms that each gain a factor {@code ratio} and {@code stride} more factors of a factorial. */
    private static BigDecimal series(BigDecimal first, BigDecimal ratio, int start, int stride) {
        BigDecimal sum = first;
        BigDecimal term = first;
        for (long n = (long) start + stride; term.abs().compareTo(NEGLIGIBLE) > 0; n += stride) {
            term = term.multiply(ratio).divide(BigDecimal.valueOf(stride == 1 ? n : n * (n - 1)), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum;
    }
}
