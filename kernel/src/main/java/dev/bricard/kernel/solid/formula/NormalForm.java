package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The disjunctive normal form, less the clauses that hold an atom both ways: those are the skins of flush faces. */
public final class NormalForm {
    private NormalForm() {}

    /** The clauses that pass {@code possible}, as do all their parts, unless there are ever more than {@code limit}. */
    public static Optional<List<List<Leaf>>> of(Formula formula, int limit, Predicate<List<Leaf>> possible) {
        if (formula instanceof Leaf leaf) {
            return Optional.of(possible.test(List.of(leaf)) ? List.of(List.of(leaf)) : List.of());
        }
        if (!(formula instanceof Junction junction)) {
            return Optional.of(formula == Constant.TRUE ? List.of(List.of()) : List.of());
        }
        List<List<Leaf>> clauses = new ArrayList<>(junction.all() ? List.of(List.of()) : List.of());
        for (Formula operand : junction.operands()) {
            Optional<List<List<Leaf>>> part = of(operand, limit, possible);
            if (part.isEmpty()) {
                return part;
            }
            if (junction.all()) {
                clauses = product(clauses, part.get(), limit, possible);
            } else {
                clauses.addAll(part.get());
            }
            if (clauses.size() > limit) {
                return Optional.empty();
            }
        }
        return Optional.of(clauses);
    }

    private static List<List<Leaf>> product(
            List<List<Leaf>> left, List<List<Leaf>> right, int limit, Predicate<List<Leaf>> possible) {
        List<List<Leaf>> clauses = new ArrayList<>();
        for (int i = 0; i < left.size() && clauses.size() <= limit; i++) {
            for (List<Leaf> other : right) {
                List<Leaf> clause = new ArrayList<>(left.get(i));
                if (other.stream().allMatch(leaf -> add(clause, leaf)) && possible.test(clause)) {
                    clauses.add(clause);
                }
            }
        }
        return clauses;
    }

    /** Adds a leaf unless it is there already, and tells whether the clause is free of its opposite. */
    private static boolean add(List<Leaf> clause, Leaf leaf) {
        for (Leaf held : clause) {
            if (held instanceof Literal a && leaf instanceof Literal b && a.atom() == b.atom()) {
                return a.negated() == b.negated();
            }
        }
        return clause.add(leaf);
    }
}
