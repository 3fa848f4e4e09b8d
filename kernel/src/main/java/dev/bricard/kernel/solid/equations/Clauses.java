package dev.bricard.kernel.solid.equations;

import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.NormalForm;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The disjunctive normal form within a box, pruned by bounding boxes. A projection is spread over its body's clauses. */
final class Clauses {
    private static final int SHAVINGS = 30;

    private final Box bounds;
    private final Limits limits;
    private final Narrowing narrowing;
    private final Map<Leaf, Box> extents = new HashMap<>();

    Clauses(Box bounds, Limits limits) {
        this.bounds = bounds;
        this.limits = limits;
        this.narrowing = new Narrowing(limits.budget());
    }

    List<List<Factor>> of(Formula formula) {
        return normalForm(formula.map(this::spread)).stream()
                .map(clause -> clause.stream().map(Factor::of).toList())
                .toList();
    }

    private Formula spread(Leaf leaf) {
        if (!(leaf instanceof Exists exists)) {
            return leaf;
        }
        if (exists.negated()) {
            throw new Fields(exists.hidden().get(0).source())
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "",
                            "hides variables under a complement, which no system of equations describes");
        }
        Clauses inner = new Clauses(exists.lift(bounds, exists.cells().get(0).box()), limits);
        return Junction.of(false, inner.normalForm(exists.body().map(inner::spread)), clause -> {
            List<Leaf> needed = new ArrayList<>(clause);
            clause.stream()
                    .filter(each -> inner.alwaysHolds(each) || isIdleEnd(each, needed, exists))
                    .forEach(needed::remove);
            Formula body = Junction.all(needed);
            List<Hidden> used = exists.hidden().stream()
                    .filter(h -> Variables.has(body.variables(), h.variable()))
                    .toList();
            return used.isEmpty() ? body : new Exists(used, body);
        });
    }

    /** Without repeats, and without a clause that has all the leaves of a shorter one. */
    private List<List<Leaf>> normalForm(Formula formula) {
        List<List<Leaf>> clauses = NormalForm.of(formula, Limits.CLAUSES, this::isPossible)
                .orElseThrow(() -> limits.exceeded(Limits.CLAUSES, "clauses in the normal form"));
        List<Set<Leaf>> kept = new ArrayList<>();
        List<List<Leaf>> result = new ArrayList<>();
        for (List<Leaf> clause :
                clauses.stream().sorted(Comparator.comparingInt(List::size)).toList()) {
            Set<Leaf> leaves = Set.copyOf(clause.stream().map(Clauses::identity).toList());
            if (kept.stream().noneMatch(leaves::containsAll)) {
                kept.add(leaves);
                result.add(clause);
            }
        }
        return result;
    }

    private static Leaf identity(Leaf leaf) {
        return leaf instanceof Literal literal ? literal.with(Linear.UNKNOWN) : leaf;
    }

    private boolean isPossible(List<Leaf> clause) {
        limits.budget().check();
        Box common = bounds;
        for (Leaf leaf : clause) {
            common = common.intersect(extents.computeIfAbsent(identity(leaf), this::extent));
        }
        return !common.isEmpty();
    }

    /** The bounds, less what intervals prove to be outside at each end. */
    private Box extent(Leaf leaf) {
        Box box = leaf instanceof Exists exists
                ? exists.lift(bounds, exists.cells().get(0).box())
                : bounds;
        for (Leaf part : leaf instanceof Exists exists ? exists.body().leaves() : List.of(leaf)) {
            if (part instanceof Literal literal) {
                if (narrowing.range(literal, box).lo() > 0) {
                    return Box.of(bounds.dimension(), axis -> Interval.EMPTY);
                }
                for (int axis : Variables.list(literal.variables())) {
                    box = box.with(axis, new Interval(end(literal, box, axis, false), end(literal, box, axis, true)));
                }
            }
        }
        return Box.of(bounds.dimension(), box::side);
    }

    private double end(Literal literal, Box box, int axis, boolean upper) {
        double start = upper ? box.hi(axis) : box.lo(axis);
        double outside = start;
        double open = upper ? box.lo(axis) : box.hi(axis);
        for (int step = 0; step < SHAVINGS; step++) {
            double middle = (outside + open) / 2;
            if (narrowing
                            .range(literal, box.with(axis, Interval.of(start).hull(Interval.of(middle))))
                            .lo()
                    > 0) {
                outside = middle;
            } else {
                open = middle;
            }
        }
        return outside;
    }

    private boolean alwaysHolds(Leaf leaf) {
        return leaf instanceof Literal literal
                && narrowing.range(literal, bounds).hi() < 0;
    }

    /** Whether a leaf is an end of a hidden range that another leaf keeps the variable from ever reaching. */
    private boolean isIdleEnd(Leaf leaf, List<Leaf> clause, Exists exists) {
        long hidden = Exists.variablesOf(exists.hidden());
        if (!(leaf instanceof Literal end) || Long.bitCount(end.variables()) != 1 || (end.variables() & hidden) == 0) {
            return false;
        }
        Polynomial function = Polynomial.of(Factor.signed(end));
        if (!function.isAffine()) {
            return false;
        }
        Interval at = function.constantTerm()
                .negate()
                .over(function.leadingCoefficient())
                .enclosure();
        Interval beyond = at.hull(Interval.of(function.leadingCoefficient().signum() * Double.POSITIVE_INFINITY));
        Box region = exists.lift(bounds, Box.of(exists.hidden().size(), j -> Interval.ENTIRE))
                .with(Long.numberOfTrailingZeros(end.variables()), beyond);
        return clause.stream()
                .anyMatch(other -> other instanceof Literal literal
                        && narrowing.range(literal, region).lo() > 0);
    }
}
