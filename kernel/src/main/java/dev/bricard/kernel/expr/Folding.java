package dev.bricard.kernel.expr;

import static dev.bricard.kernel.expr.Expr.ONE;
import static dev.bricard.kernel.expr.Expr.ZERO;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be told about an operation from the form of its operands. */
final class Folding {
    /** Constants longer than this stay unfolded, so that a tower of powers cannot fill the memory. */
    private static final int LONGEST_CONSTANT_BITS = 1 << 13;

    private static final Expr MINUS_ONE = Expr.of(-1);
    private static final Expr TWO = Expr.of(2);
    private static final Expr HALF = Expr.of(0.5);

    private Folding() {}

    /** A simpler form of the operation, if it has one. For one operand, {@code b} is {@code a}. */
    static @Nullable Expr fold(Op op, Expr a, Expr b) {
        Rational x = a.constant().orElse(null);
        Rational y = b.constant().orElse(null);
        // A sign always folds: sums and differences would otherwise hand a long constant to each other for ever.
        if (x != null && y != null && (op == Op.NEGATE || x.bitLength() + y.bitLength() <= LONGEST_CONSTANT_BITS)) {
            Rational exact = evaluate(op, x, y);
            if (exact != null) {
                return Expr.of(exact);
            }
        }
        return switch (op) {
            case NEGATE -> a.op() == Op.NEGATE ? a.operand(0) : null;
            case SQUARE ->
                a.op() == Op.NEGATE || a.op() == Op.ABS ? a.operand(0).square() : null;
            case SQRT -> a.op() == Op.SQUARE ? a.operand(0).abs() : null;
            case ABS -> a.isNonNegative() ? a : null;
            case ADD -> sum(a, b);
            case SUBTRACT -> difference(a, b);
            case MULTIPLY -> product(a, b);
            case DIVIDE -> b.equals(ONE) ? a : null;
            case POWER -> power(a, b);
            case MIN, MAX -> a.equals(b) ? a : null;
            default -> null;
        };
    }

    private static @Nullable Rational evaluate(Op op, Rational x, Rational y) {
        return switch (op) {
            case NEGATE -> x.negate();
            case SQUARE, MULTIPLY -> x.times(y);
            case ABS -> x.signum() < 0 ? x.negate() : x;
            case ADD -> x.plus(y);
            case SUBTRACT -> x.minus(y);
            case DIVIDE -> y.signum() == 0 ? null : x.over(y);
            case MIN -> x.compareTo(y) < 0 ? x : y;
            case MAX -> x.compareTo(y) > 0 ? x : y;
            case SQRT -> x.signum() < 0 ? null : exactRoot(x);
            case SIN, TAN -> x.signum() == 0 ? x : null;
            case COS, EXP -> x.signum() == 0 ? Rational.ONE : null;
            default -> null;
        };
    }

    private static @Nullable Rational exactRoot(Rational x) {
        Rational root = new Rational(x.numerator().sqrt(), x.denominator().sqrt());
        return root.times(root).equals(x) ? root : null;
    }

    private static @Nullable Expr sum(Expr a, Expr b) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return a.equals(ZERO) ? b : a;
        }
        return hasMinusSign(b) ? a.minus(b.negate()) : null;
    }

    private static @Nullable Expr difference(Expr a, Expr b) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return a.equals(ZERO) ? b.negate() : a;
        }
        if (a.equals(b) && a.isTotal()) {
            return ZERO;
        }
        return hasMinusSign(b) ? a.plus(b.negate()) : null;
    }

    private static boolean hasMinusSign(Expr e) {
        return e.op() == Op.NEGATE || (e.op() == Op.CONSTANT && !e.isNonNegative());
    }

    private static @Nullable Expr product(Expr a, Expr b) {
        if (b.op() == Op.CONSTANT && a.op() != Op.CONSTANT) {
            return b.times(a);
        }
        if (a.equals(ZERO) && b.isTotal()) {
            return ZERO;
        }
        if (a.equals(ONE) || a.equals(MINUS_ONE)) {
            return a.equals(ONE) ? b : b.negate();
        }
        return a.equals(b) ? a.square() : null;
    }

    private static @Nullable Expr power(Expr base, Expr exponent) {
        if (exponent.equals(ONE)) {
            return base;
        }
        if (exponent.equals(TWO) || exponent.equals(HALF)) {
            return exponent.equals(TWO) ? base.square() : base.sqrt();
        }
        boolean whole = exponent.constant()
                .filter(n -> n.isWhole() && n.bitLength() < Integer.SIZE - 1)
                .isPresent();
        return whole ? Expr.apply(Op.WHOLE_POWER, base, exponent) : null;
    }

    static boolean isAlwaysDefined(Op op, List<Expr> operands) {
        return switch (op) {
            case SQRT -> operands.get(0).isNonNegative();
            case DIVIDE ->
                operands.get(1).op() == Op.CONSTANT && !operands.get(1).equals(ZERO);
            case WHOLE_POWER -> operands.get(1).isNonNegative();
            case LOG, TAN, POWER -> false;
            default -> true;
        };
    }

    static boolean isNeverNegative(Op op, List<Expr> operands) {
        return switch (op) {
            case PI, SQUARE, SQRT, ABS, EXP, POWER -> true;
            case ADD, MULTIPLY, DIVIDE, MIN -> operands.stream().allMatch(Expr::isNonNegative);
            case MAX -> operands.stream().anyMatch(Expr::isNonNegative);
            case WHOLE_POWER -> operands.get(0).isNonNegative() || wholeExponent(operands.get(1)) % 2 == 0;
            default -> false;
        };
    }

    static int wholeExponent(Expr exponent) {
        return exponent.constant().orElseThrow().numerator().intValueExact();
    }
}
