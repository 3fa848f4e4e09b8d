package dev.bricard.kernel.exact;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * An exact fraction, {@code numerator × 2^exponent / denominator}. With its power of two apart, a polynomial in doubles
 * never has a denominator. Fractions are not reduced, since no formula here is deep: compare them with
 * {@link #compareTo}.
 */
public final class Rational implements Scalar<Rational>, Comparable<Rational> {
    public static final Rational ZERO = of(BigInteger.ZERO);
    public static final Rational ONE = of(BigInteger.ONE);

    private static final int DOUBLE_BITS = 53;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final BigInteger numerator;
    private final int exponent;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, int exponent, BigInteger denominator) {
        this.numerator = numerator;
        this.exponent = exponent;
        this.denominator = denominator;
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, 0, BigInteger.ONE);
    }

    public static Rational of(double finite) {
        if (finite == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(finite) - (DOUBLE_BITS - 1);
        long digits = (long) Math.scalb(finite, -exponent);
        int zeros = Long.numberOfTrailingZeros(digits);
        return new Rational(BigInteger.valueOf(digits >> zeros), exponent + zeros, BigInteger.ONE);
    }

    public static Rational of(BigDecimal decimal) {
        int places = decimal.scale();
        return places <= 0
                ? of(decimal.toBigInteger())
                : new Rational(decimal.unscaledValue(), -places, FIVE.pow(places));
    }

    @Override
    public Rational plus(Rational other) {
        int least = Math.min(exponent, other.exponent);
        BigInteger left = numerator.shiftLeft(exponent - least);
        BigInteger right = other.numerator.shiftLeft(other.exponent - least);
        if (denominator.equals(other.denominator)) {
            return new Rational(left.add(right), least, denominator);
        }
        return new Rational(
                product(left, other.denominator).add(product(right, denominator)),
                least,
                product(denominator, other.denominator));
    }

    @Override
    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    @Override
    public Rational times(Rational other) {
        return new Rational(
                numerator.multiply(other.numerator),
                exponent + other.exponent,
                product(denominator, other.denominator));
    }

    @Override
    public Rational over(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        boolean cancels = denominator.equals(other.denominator);
        BigInteger above = cancels ? numerator : product(numerator, other.denominator);
        BigInteger below = cancels ? other.numerator : product(other.numerator, denominator);
        return new Rational(below.signum() < 0 ? above.negate() : above, exponent - other.exponent, below.abs());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), exponent, denominator);
    }

    public int signum() {
        return numerator.signum();
    }

    @Override
    public int compareTo(Rational other) {
        return minus(other).signum();
    }

    public BigInteger floor() {
        BigInteger[] division = numerator.shiftLeft(exponent).divideAndRemainder(denominator);
        return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    /** A double less than one unit in the last place away. */
    public double toDouble() {
        return estimate().value();
    }

    /** Its error is 0 if a normal double holds the number. */
    Estimate estimate() {
        if (signum() == 0) {
            return Estimate.exactly(0);
        }
        int shift = Math.max(0, Long.SIZE + denominator.bitLength() - numerator.bitLength());
        BigInteger[] division = numerator.abs().shiftLeft(shift).divideAndRemainder(denominator);
        BigInteger digits = division[0];
        int dropped = digits.bitLength() - (Long.SIZE - 2);
        double size = Math.scalb((double) digits.shiftRight(dropped).longValue(), exponent - shift + dropped);
        boolean exact = division[1].signum() == 0
                && digits.bitLength() - digits.getLowestSetBit() <= DOUBLE_BITS
                && size > Double.MIN_NORMAL
                && Double.isFinite(size);
        return new Estimate(signum() * size, exact ? 0 : Math.ulp(size));
    }

    private static BigInteger product(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) ? a : a.multiply(b);
    }
}
