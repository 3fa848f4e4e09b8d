package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Hides variables, leaving as little as possible to search: each search is exponential in its number of variables. */
record Quantifier(Atoms atoms) {
    /** The points for which the body holds at some values of {@code hidden} that meet the guards. */
    Formula exists(List<Hidden> hidden, List<Formula> guards, Formula body) {
        if (body instanceof Junction union && !union.all()) {
            return Junction.of(false, union.operands(), operand -> exists(hidden, guards, operand));
        }
        List<Formula> conjuncts = new ArrayList<>(body.conjuncts());
        guards.stream()
                .filter(guard -> (guard.variables() & body.variables()) != 0)
                .forEach(conjuncts::add);
        return separated(hidden, conjuncts);
    }

    /** Searches on their own the groups of conjuncts that share no hidden variable. */
    private Formula separated(List<Hidden> hidden, List<Formula> conjuncts) {
        long bound = Exists.variablesOf(hidden);
        List<Formula> results = new ArrayList<>();
        List<Formula> rest = new ArrayList<>();
        conjuncts.forEach(conjunct -> ((conjunct.variables() & bound) == 0 ? results : rest).add(conjunct));
        while (!rest.isEmpty()) {
            long group = linked(rest, bound);
            List<Formula> members =
                    rest.stream().filter(c -> (c.variables() & group) != 0).toList();
            rest.removeIf(conjunct -> (conjunct.variables() & group) != 0);
            results.add(merged(
                    hidden.stream()
                            .filter(h -> Variables.has(group, h.variable()))
                            .toList(),
                    Junction.all(members)));
        }
        return Junction.all(results);
    }

    /** The hidden variables that a chain of conjuncts ties to the first. */
    private static long linked(List<Formula> conjuncts, long bound) {
        long group = conjuncts.get(0).variables() & bound;
        for (long before = 0; before != group; ) {
            before = group;
            for (Formula conjunct : conjuncts) {
                group |= (conjunct.variables() & group) != 0 ? conjunct.variables() & bound : 0;
            }
        }
        return group;
    }

    /** Makes one search of this and those inside it, unless a complement stands between them. */
    private Formula merged(List<Hidden> outer, Formula nested) {
        List<Hidden> hidden = new ArrayList<>(outer);
        Formula body = hoisted(nested, hidden);
        for (Formula conjunct : body.conjuncts()) {
            for (Hidden each : hidden) {
                Optional<Expr> value = solved(conjunct, each);
                if (value.isPresent()) {
                    Substitution substitution = new Substitution(atoms, each.variable(), value.get(), 0);
                    List<Formula> others = new ArrayList<>(body.conjuncts());
                    others.remove(conjunct);
                    return exists(hidden, List.of(), substitution.in(Junction.all(others)));
                }
            }
        }
        return new Elimination(atoms).of(hidden, body).orElseGet(() -> new Exists(List.copyOf(hidden), body));
    }

    /** The formula with the bodies of its searches in their place, and their variables added to the list. */
    static Formula hoisted(Formula formula, List<Hidden> hidden) {
        return formula.map(leaf -> {
            if (!(leaf instanceof Exists inner) || inner.negated()) {
                return leaf;
            }
            inner.hidden().stream().filter(each -> !hidden.contains(each)).forEach(hidden::add);
            return inner.body();
        });
    }

    /**
     * The value of a variable, if the formula is an equation in which it has a constant coefficient. That must account for
     * much of its speed, or the substitution would magnify every error.
     */
    private static Optional<Expr> solved(Formula formula, Hidden hidden) {
        int variable = hidden.variable();
        if (!(formula instanceof Equality equality) || !Variables.has(equality.variables(), variable)) {
            return Optional.empty();
        }
        Expr function = equality.atom().expression();
        Expr rest = function.substitute(i -> i == variable ? Expr.ZERO : Expr.variable(i));
        return function.derivative(variable)
                .constant()
                .filter(coefficient -> 2 * Math.abs(coefficient.doubleValue()) >= hidden.speed())
                .map(coefficient -> Expr.of(-1).over(Expr.of(coefficient)).times(rest));
    }
}
