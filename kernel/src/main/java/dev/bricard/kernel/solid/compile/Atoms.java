package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Op;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Atom;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Makes inequalities, and gives all that have one surface the same atom, whichever side of it they take. */
final class Atoms {
    /** A surface, with the side that is meant if the other is not simply its complement. */
    private record Key(Polynomial surface, int side) {}

    private record Known(Literal literal, int side) {}

    private final Map<Key, Known> known = new HashMap<>();

    /** The points where {@code function} is at most zero. The other arguments are those of an {@link Atom}. */
    Formula below(Expr function, double weight, boolean convex, String source) {
        Polynomial expanded = Polynomial.of(function);
        if (expanded.degree() == 0) {
            return Constant.of(expanded.constantTerm().signum() <= 0);
        }
        Rational scale = expanded.leadingCoefficient();
        Optional<Expr> root = expanded.onlyFactor().filter(factor -> factor.op() == Op.SQRT && factor.isTotal());
        if (root.isPresent()) {
            return squared(root.get(), scale, expanded.constantTerm(), weight, source);
        }
        Key key = new Key(expanded.times(Rational.ONE.over(scale)), hasTwoSides(function) ? 0 : scale.signum());
        Known first = known.computeIfAbsent(key, unused -> {
            Expr tidy = expanded.isAffine() ? expanded.toExpr() : function;
            return new Known(new Literal(new Atom(tidy, weight, convex, source)), scale.signum());
        });
        return first.side == scale.signum() ? first.literal : first.literal.negate();
    }

    Formula below(Expr function, double weight, String source) {
        return below(function, weight, false, source);
    }

    Formula zero(Expr function, String source) {
        Polynomial expanded = Polynomial.of(function);
        return expanded.degree() == 0
                ? Constant.of(expanded.constantTerm().signum() == 0)
                : new Equality(new Atom(function, 1, false, source));
    }

    /** Writes scale·root + offset ≤ 0 without the root, so that a revolved line is the cylinder that it sweeps. */
    private Formula squared(Expr root, Rational scale, Rational offset, double weight, String source) {
        Rational radius = offset.negate().over(scale);
        boolean within = scale.signum() > 0;
        if (radius.signum() < 0 || (radius.signum() == 0 && !within)) {
            return Constant.of(!within);
        }
        Expr excess = root.operand(0).minus(Expr.of(radius).square());
        double slope = Math.abs(scale.doubleValue()) / (2 * radius.doubleValue());
        return below(within ? excess : excess.negate(), weight * slope, source);
    }

    /** A function with a kink may be zero on a whole region, which then belongs to both its sides. */
    private static boolean hasTwoSides(Expr function) {
        return function.isTotal()
                && function.parts().stream()
                        .noneMatch(part -> part.op() == Op.MIN || part.op() == Op.MAX || part.op() == Op.ABS);
    }
}
