package dev.bricard.kernel.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The oracles' number: a plain fraction in lowest terms, which shares no code with the kernel. */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction HALF = of(0.5);
    public static final Fraction ONE = of(1);

    public Fraction {
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        top = top.divide(common);
        bottom = bottom.divide(common);
    }

    public static Fraction of(double value) {
        return of(new BigDecimal(value));
    }

    public static Fraction of(BigDecimal value) {
        BigDecimal plain = value.setScale(Math.max(0, value.scale()));
        return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    public Fraction plus(Fraction other) {
        return new Fraction(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    public Fraction minus(Fraction other) {
        return plus(new Fraction(other.top.negate(), other.bottom));
    }

    public Fraction times(Fraction other) {
        return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    public Fraction over(Fraction other) {
        return new Fraction(top.multiply(other.bottom), bottom.multiply(other.top));
    }

    public int signum() {
        return top.signum();
    }

    public boolean isWhole() {
        return bottom.equals(BigInteger.ONE);
    }

    public BigInteger round(Rounding rounding) {
        BigInteger floor = top.subtract(top.mod(bottom)).divide(bottom);
        return switch (rounding) {
            case FLOOR -> floor;
            case CEILING -> isWhole() ? floor : floor.add(BigInteger.ONE);
            case NEAREST -> plus(HALF).round(Rounding.FLOOR);
        };
    }

    public double toDouble() {
        return new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public int compareTo(Fraction other) {
        return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }
}
