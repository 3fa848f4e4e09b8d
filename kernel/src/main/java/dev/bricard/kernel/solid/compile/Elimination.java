package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Removes hidden variables that occur only in planes, by the method of Fourier and Motzkin. So the shadow of a polyhedron,
 * or its sweep along a line, has faces of its own, and they can be flush with others.
 */
record Elimination(Atoms atoms) {
    /** Each step may square the number of planes. */
    private static final int MOST_PLANES = 64;

    /** A bound on a variable: it lies above {@code limit} if this is a lower one, and else below. */
    private record Bound(Expr limit, double weight, String source) {}

    /** "The body holds at some values", without them, if all can go. */
    Optional<Formula> of(List<Hidden> hidden, Formula body) {
        Optional<Formula> rest = Optional.of(body);
        for (Hidden each : hidden) {
            rest = rest.flatMap(formula -> without(each.variable(), formula));
        }
        return rest;
    }

    private Optional<Formula> without(int variable, Formula body) {
        List<Formula> kept = new ArrayList<>();
        List<Bound> lower = new ArrayList<>();
        List<Bound> upper = new ArrayList<>();
        for (Formula conjunct : body.conjuncts()) {
            if (!Variables.has(conjunct.variables(), variable)) {
                kept.add(conjunct);
                continue;
            }
            if (!(conjunct instanceof Literal literal)
                    || !Polynomial.of(literal.atom().expression()).isAffine()) {
                return Optional.empty();
            }
            Expr function = literal.atom().expression();
            Rational slope = Polynomial.of(function).coefficient(Expr.variable(variable));
            Expr limit = Expr.variable(variable).minus(function.over(Expr.of(slope)));
            double weight = literal.atom().weight() * Math.abs(slope.doubleValue());
            ((slope.signum() > 0) == literal.negated() ? lower : upper)
                    .add(new Bound(limit, weight, literal.atom().source()));
        }
        if (lower.size() * upper.size() > MOST_PLANES) {
            return Optional.empty();
        }
        lower.forEach(from -> upper.forEach(to -> kept.add(roomBetween(from, to))));
        return Optional.of(Junction.all(kept.stream().distinct().toList()));
    }

    /** Two bounds that are one plane leave only a skin. */
    private Formula roomBetween(Bound lower, Bound upper) {
        Expr excess = lower.limit.minus(upper.limit);
        return Polynomial.of(excess).leadingCoefficient().signum() == 0
                ? Constant.FALSE
                : atoms.below(excess, 1 / (1 / lower.weight + 1 / upper.weight), lower.source);
    }
}
