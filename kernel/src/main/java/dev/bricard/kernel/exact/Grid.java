package dev.bricard.kernel.exact;

import static java.lang.Math.abs;

import dev.bricard.kernel.work.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The whole multiples of a step, and the way in which doubles are read against them. */
public final class Grid {
    /** How many steps from the origin a coordinate may lie. Doubles still hold every half step well beyond it. */
    public static final long LIMIT = 1L << 50;

    private final double step;
    private final boolean decimal;
    private final Rational exactStep;

    private Grid(double step, boolean decimal) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    decimal ? "decimalGrid" : "grid",
                    "The grid must be a finite number above 0, not " + step + ".");
        }
        this.step = step;
        this.decimal = decimal;
        this.exactStep = read(step);
    }

    /** A grid on which the step and every coordinate stand for their exact binary values. */
    public static Grid binary(double step) {
        return new Grid(step, false);
    }

    /** A grid on which the step and every coordinate stand for the decimals they print as: 0.3 is 3 steps of 0.1. */
    public static Grid decimal(double step) {
        return new Grid(step, true);
    }

    /** The coarsest decimal grid whose step is a power of ten and no longer than the given length. */
    public static Grid decimalWithin(double length) {
        BigDecimal decimal = Decimals.shortest(length);
        return decimal(BigDecimal.ONE
                .scaleByPowerOfTen(decimal.precision() - decimal.scale() - 1)
                .doubleValue());
    }

    public double step() {
        return step;
    }

    public boolean isDecimal() {
        return decimal;
    }

    /** The number that a double stands for. */
    public Rational read(double value) {
        return decimal ? Rational.of(Decimals.shortest(value)) : Rational.of(value);
    }

    /** A coordinate, counted in steps. */
    public Rational inSteps(double coordinate) {
        return read(coordinate).over(exactStep);
    }

    /** A point, counted in steps. Refuses one beyond the {@link #LIMIT}. */
    public ExactPoint inSteps(Point2 point) {
        requireWithinLimit(point.x());
        requireWithinLimit(point.y());
        return ExactPoint.reading(point, this);
    }

    public void requireWithinLimit(double coordinate) {
        if (abs(coordinate) > step * LIMIT) {
            throw tooFar("The coordinate " + coordinate);
        }
    }

    /** The exact coordinate of so many steps. */
    public BigDecimal coordinate(long steps) {
        return (decimal ? Decimals.shortest(step) : new BigDecimal(step)).multiply(BigDecimal.valueOf(steps));
    }

    /** The refusal of something that lies beyond the {@link #LIMIT}. */
    public Refusal tooFar(String subject) {
        return new Refusal(
                Refusal.Reason.LIMIT_EXCEEDED,
                "",
                "",
                subject + " is too large for a grid of " + step + ": the limit is 2^50 steps from the origin, or "
                        + step * LIMIT + ". Use a coarser grid.");
    }

    Estimate estimateInSteps(double coordinate) {
        double steps = coordinate / step;
        if (abs(coordinate) < Estimate.TINY || step < Estimate.TINY) {
            return inSteps(coordinate).estimate();
        }
        if (!decimal) {
            return new Estimate(steps, Math.fma(steps, step, -coordinate) == 0 ? 0 : Math.ulp(steps));
        }
        // Three roundings lie between the two quotients. Only at a whole or half step is it worth knowing better.
        double error = 4 * Math.ulp(steps);
        return abs(steps - Math.rint(2 * steps) / 2) > error
                ? new Estimate(steps, error)
                : inSteps(coordinate).estimate();
    }

    /** Rounds a number of steps. Refuses one beyond the {@link #LIMIT}. */
    long round(Rational steps, Rounding rounding, String subject) {
        BigInteger whole = rounding.apply(steps);
        if (whole.abs().compareTo(BigInteger.valueOf(LIMIT)) > 0) {
            throw tooFar(subject);
        }
        return whole.longValueExact();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && step == grid.step && decimal == grid.decimal;
    }

    @Override
    public int hashCode() {
        return Objects.hash(step, decimal);
    }

    @Override
    public String toString() {
        return (decimal ? "decimal grid of " : "grid of ") + step;
    }
}
