package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.solid.formula.Atom;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.List;

/**
 * Gives a variable of a formula a value.
 *
 * @param side how a surface in which that value lies is taken: as seen from above if 1, from below if -1, and as
 *     belonging to both its sides if 0
 */
record Substitution(Atoms atoms, int variable, Expr value, int side) {
    private static final int HIGHEST_CONTACT = 4;

    Formula in(Formula formula) {
        return formula.map(leaf -> {
            if (!Variables.has(leaf.variables(), variable)) {
                return leaf;
            }
            if (leaf instanceof Literal literal) {
                return in(literal);
            }
            if (leaf instanceof Equality equality) {
                return atoms.zero(
                        in(equality.atom().expression()), equality.atom().source());
            }
            Exists inner = (Exists) leaf;
            Formula plain = new Quantifier(atoms).exists(inner.hidden(), List.of(), in(inner.body()));
            return inner.negated() ? plain.negate() : plain;
        });
    }

    /** Whether the value lies in a surface of the formula, wherever the other variables are. */
    boolean meetsFaceOf(Formula formula) {
        return formula.leaves().stream()
                .filter(leaf -> Variables.has(leaf.variables(), variable))
                .anyMatch(leaf -> leaf instanceof Exists inner
                        ? meetsFaceOf(inner.body())
                        : leaf instanceof Literal literal
                                && vanishes(literal.atom().expression()));
    }

    /** Beside its surface, an atom has the sign of its first derivative that does not vanish there. */
    private Formula in(Literal literal) {
        Atom atom = literal.atom();
        Expr function = atom.expression();
        int order = 0;
        for (; vanishes(function); order++) {
            function = Expr.of(side).times(function.derivative(variable));
            if (side == 0 || order == HIGHEST_CONTACT || !in(function).isTotal()) {
                return Constant.TRUE;
            }
        }
        boolean convex = atom.isConvex() && order == 0 && value.constant().isPresent();
        Formula plain = atoms.below(in(function), atom.weight(), convex, atom.source());
        return literal.negated() ? plain.negate() : plain;
    }

    private boolean vanishes(Expr function) {
        return Polynomial.of(in(function)).leadingCoefficient().signum() == 0;
    }

    private Expr in(Expr function) {
        return function.substitute(i -> i == variable ? value : Expr.variable(i));
    }
}
