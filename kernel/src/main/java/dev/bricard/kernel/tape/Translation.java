package dev.bricard.kernel.tape;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import java.util.Locale;
import java.util.function.IntFunction;

/** Turns a host's expression into a formula. */
public final class Translation {
    private static final Smooth TAN = Smooth.of(Math::tan, x -> 1 / Math.pow(Math.cos(x), 2));
    private static final Smooth EXP = Smooth.of(Math::exp, Math::exp);
    private static final Smooth LOG = Smooth.of(Math::log, x -> 1 / x);

    private final IntFunction<Scalar> variables;
    private final Scalar formula;
    private double largestTerm;

    /** @throws ArithmeticException if a constant part has no value; its message finishes the sentence "it ..." */
    public Translation(Expr expression, IntFunction<Scalar> variables) {
        this.variables = variables;
        formula = expression.reduce((part, operands) -> checked(
                part,
                operands.isEmpty() ? leaf(part) : apply(part, operands.get(0), operands.get(operands.size() - 1))));
    }

    public Scalar formula() {
        return formula;
    }

    /** The largest number met on the way, in the drawing, which says how much of the result may be rounding. */
    public double largestTerm() {
        return largestTerm;
    }

    private Scalar checked(Expr part, Scalar result) {
        if (Double.isFinite(result.drawn())) {
            largestTerm = Math.max(largestTerm, Math.abs(result.drawn()));
        } else if (!result.varies()) {
            throw new ArithmeticException("has no finite value where it takes the "
                    + part.op().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return result;
    }

    private Scalar leaf(Expr part) {
        return part.index() >= 0
                ? variables.apply(part.index())
                : Scalar.of(part.constant().map(Rational::doubleValue).orElse(Math.PI));
    }

    private static Scalar apply(Expr part, Scalar a, Scalar b) {
        return switch (part.op()) {
            case NEGATE -> a.negated();
            case SQUARE -> a.squared();
            case SQRT -> a.through(Smooth.SQRT);
            case ABS -> a.max(a.negated());
            case SIN -> a.through(Smooth.SIN);
            case COS -> a.through(Smooth.COS);
            case TAN -> a.through(TAN);
            case EXP -> a.through(EXP);
            case LOG -> a.through(LOG);
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> quotient(a, b);
            case WHOLE_POWER, POWER -> b.varies() ? b.times(a.through(LOG)).through(EXP) : power(a, b.drawn());
            case MIN -> a.negated().max(b.negated()).negated();
            case MAX -> a.max(b);
            case ATAN2 -> Scalar.atan2(a, b);
            case CONSTANT, PI, VARIABLE -> throw new IllegalStateException(part.op() + " has no operands.");
        };
    }

    private static Scalar quotient(Scalar dividend, Scalar divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException("divides by zero");
        }
        return dividend.over(divisor);
    }

    private static Scalar power(Scalar base, double exponent) {
        return base.through(Smooth.of(
                x -> Math.pow(x, exponent), x -> exponent == 0 ? 0 : exponent * Math.pow(x, exponent - 1)));
    }
}
