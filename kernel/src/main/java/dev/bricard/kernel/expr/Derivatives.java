package dev.bricard.kernel.expr;

import static dev.bricard.kernel.expr.Expr.ONE;
import static dev.bricard.kernel.expr.Expr.ZERO;

import java.util.List;

/** The rules of symbolic differentiation. */
final class Derivatives {
    private static final Expr TWO = Expr.of(2);

    private Derivatives() {}

    /** The derivative of {@code e}, given those of its operands. */
    static Expr of(Expr e, List<Expr> slopes, int variable) {
        Expr sum = e.index() == variable ? ONE : ZERO;
        for (int i = 0; i < slopes.size(); i++) {
            if (!slopes.get(i).equals(ZERO)) {
                sum = sum.plus(byOperand(e, i).times(slopes.get(i)));
            }
        }
        return sum;
    }

    private static Expr byOperand(Expr e, int position) {
        boolean first = position == 0;
        Expr a = e.operand(0);
        Expr b = e.operand(e.operands().size() - 1);
        Expr own = first ? a : b;
        Expr other = first ? b : a;
        return switch (e.op()) {
            case CONSTANT, PI, VARIABLE -> ZERO;
            case NEGATE -> ONE.negate();
            case SQUARE -> TWO.times(a);
            case SQRT -> ONE.over(TWO.times(e));
            case ABS -> sign(a);
            case SIN -> Expr.apply(Op.COS, a);
            case COS -> Expr.apply(Op.SIN, a).negate();
            case TAN -> ONE.plus(e.square());
            case EXP -> e;
            case LOG -> ONE.over(a);
            case ADD -> ONE;
            case SUBTRACT -> first ? ONE : ONE.negate();
            case MULTIPLY -> other;
            case DIVIDE -> first ? ONE.over(b) : e.over(b).negate();
            case WHOLE_POWER, POWER -> first ? b.times(a.pow(b.minus(ONE))) : e.times(Expr.apply(Op.LOG, a));
            case MIN -> ONE.plus(sign(other.minus(own))).over(TWO);
            case MAX -> ONE.plus(sign(own.minus(other))).over(TWO);
            case ATAN2 -> (first ? b : a.negate()).over(a.square().plus(b.square()));
        };
    }

    private static Expr sign(Expr e) {
        return e.over(e.abs());
    }
}
