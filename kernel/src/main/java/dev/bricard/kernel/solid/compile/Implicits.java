package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Op;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The formula of "expression ≤ 0" for the node {@code source}, whose variables take the values {@code at}. Kinks and the
 * edges of domains become Boolean structure where they can, since smooth atoms have far better bounds.
 */
record Implicits(Atoms atoms, String source, List<Expr> at) {
    /** Splitting a kink inside a sum doubles the formula, so only so many are split. */
    private static final int MOST_DOUBLINGS = 4;

    private static final int NEWTON_STEPS = 40;

    /** An expression as the greater or the lesser of two. */
    private record Kink(Expr first, Expr second, boolean greater) {
        Kink map(UnaryOperator<Expr> outer, boolean rising) {
            return new Kink(outer.apply(first), outer.apply(second), greater == rising);
        }
    }

    Formula below(Expr expression) {
        List<Formula> conditions = new ArrayList<>();
        conditions.add(split(extended(expression, conditions), MOST_DOUBLINGS));
        return Junction.all(conditions);
    }

    /** The expression at {@code at}, made defined beyond its domain. What holds it to its domain joins the list. */
    Expr value(Expr expression, List<Formula> conditions) {
        Expr extended = extended(expression, conditions).substitute(at::get);
        if (!extended.isTotal()) {
            // True exactly where it is defined, whatever is done with the value afterwards.
            conditions.add(atoms.below(Expr.ZERO.times(extended).minus(Expr.ONE), 1, source));
        }
        return extended;
    }

    private Expr extended(Expr expression, List<Formula> conditions) {
        return expression.reduce((part, operands) -> {
            boolean limited = part.op() == Op.SQRT || part.op() == Op.LOG || part.op() == Op.POWER;
            if (!limited || operands.get(0).isNonNegative()) {
                return part.with(operands);
            }
            conditions.add(split(operands.get(0).negate(), MOST_DOUBLINGS));
            return part.op() == Op.SQRT ? operands.get(0).max(Expr.ZERO).sqrt() : part.with(operands);
        });
    }

    private Formula split(Expr expression, int doublings) {
        boolean outermost = expression.op() == Op.MIN || expression.op() == Op.MAX;
        Optional<Kink> kink =
                expression.isTotal() && (outermost || doublings > 0) ? kink(expression) : Optional.empty();
        if (kink.isEmpty()) {
            return atoms.below(expression.substitute(at::get), 1 / steepness(expression), source);
        }
        return Junction.of(
                kink.get().greater,
                List.of(kink.get().first, kink.get().second),
                arm -> split(arm, outermost ? doublings : doublings - 1));
    }

    /** A kink that only sums and constant factors stand above. */
    private static Optional<Kink> kink(Expr e) {
        return switch (e.op()) {
            case MIN, MAX -> Optional.of(new Kink(e.operand(0), e.operand(1), e.op() == Op.MAX));
            case ABS -> Optional.of(new Kink(e.operand(0), e.operand(0).negate(), true));
            case NEGATE -> within(e, 0, false);
            case ADD, SUBTRACT -> within(e, 0, true).or(() -> within(e, 1, e.op() == Op.ADD));
            case MULTIPLY -> e.operand(0).constant().flatMap(factor -> within(e, 1, factor.signum() > 0));
            case DIVIDE -> e.operand(1).constant().flatMap(divisor -> within(e, 0, divisor.signum() > 0));
            default -> Optional.empty();
        };
    }

    private static Optional<Kink> within(Expr e, int position, boolean rising) {
        UnaryOperator<Expr> replace = arm -> {
            List<Expr> operands = new ArrayList<>(e.operands());
            operands.set(position, arm);
            return e.with(operands);
        };
        return kink(e.operand(position)).map(kink -> kink.map(replace, rising));
    }

    /** The length of the gradient at some point of the surface, which Newton's method looks for. Only speed hangs on it. */
    private double steepness(Expr expression) {
        Tape tape = Tape.of(expression);
        Evaluator evaluator = new Evaluator();
        double[] point = IntStream.range(0, at.size())
                .mapToDouble(i -> Math.sqrt(i + 0.5))
                .toArray();
        double steepness = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double value = evaluator.value(tape, point);
            Box gradient = evaluator.gradient();
            double squared = gradient.sides().stream()
                    .mapToDouble(g -> g.mid() * g.mid())
                    .sum();
            if (!(squared > 0 && Double.isFinite(value / squared + squared))) {
                break;
            }
            steepness = Math.sqrt(squared);
            for (int i = 0; i < point.length; i++) {
                point[i] -= value / squared * gradient.mid(i);
            }
        }
        return steepness;
    }
}
