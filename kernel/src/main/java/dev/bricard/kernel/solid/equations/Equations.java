package dev.bricard.kernel.solid.equations;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/**
 * Two descriptions of one set, each a union. Expressions are in the syntax of an implicit node.
 *
 * @param coordinates the names of the axes, and their bounds
 * @param normalForm the clauses of the disjunctive normal form
 * @param systems the clauses cut into dominant sets and joins, in which s is the characteristic value; for most points,
 *     each has only a few solutions for its other unknowns
 */
public record Equations(List<Unknown> coordinates, List<Constraints> normalForm, List<Constraints> systems) {
    public record Unknown(String name, Interval range) {}

    /**
     * The points for which some values of the unknowns make each equation zero and each inequality at most zero.
     *
     * @param label how it arose, in the ids of nodes: π is a projection, ⋈ a join, and a|b means that a dominates b
     */
    public record Constraints(
            String label, List<Unknown> unknowns, List<String> equations, List<String> inequalities) {}

    /** Writes out the formula of the node {@code id}, or refuses if it has no such form or too large a one. */
    public static Equations of(String id, Patch whole, Budget budget) {
        Limits limits = new Limits(id, budget);
        List<List<Factor>> clauses = new Clauses(whole.box(), limits).of(whole.formula());
        Writer writer = new Writer(whole.box(), limits);
        return new Equations(
                writer.coordinates(),
                clauses.stream().map(writer::clause).toList(),
                clauses.stream()
                        .flatMap(clause -> writer.systems(clause).stream())
                        .distinct()
                        .toList());
    }
}
