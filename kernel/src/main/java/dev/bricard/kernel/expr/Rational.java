package dev.bricard.kernel.expr;

import dev.bricard.kernel.interval.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final int DOUBLE_BITS = 53;

    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero.");
        }
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    /** The decimal that a finite double prints as, which is what its author meant: 0.3 + 0.4 is then 0.7. */
    public static Rational of(double value) {
        return of(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? new Rational(value.unscaledValue(), power)
                : new Rational(value.unscaledValue().multiply(power), BigInteger.ONE);
    }

    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational over(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public int signum() {
        return numerator.signum();
    }

    boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    int bitLength() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    /** A double within an ulp of this number. */
    public double doubleValue() {
        return bitLength() <= DOUBLE_BITS
                ? numerator.doubleValue() / denominator.doubleValue()
                : new BigDecimal(numerator)
                        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                        .doubleValue();
    }

    public Interval enclosure() {
        double near = doubleValue();
        boolean exact = bitLength() <= DOUBLE_BITS && denominator.bitCount() == 1;
        return exact ? Interval.of(near) : new Interval(Math.nextDown(near), Math.nextUp(near));
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** A decimal if one is exact, and otherwise a fraction. */
    @Override
    public String toString() {
        boolean decimal = BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                == 0;
        return decimal
                ? new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString()
                : numerator + "/" + denominator;
    }
}
