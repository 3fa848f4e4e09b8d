package dev.bricard.kernel.incidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A node of the tree whose leaves cover all the figures of a piece.
 *
 * @param whole the stated flats and the exceptions taken, on all the points
 * @param visited the rests already met after the same removals, since exceptions commute
 */
record Branch(Plan plan, RankBounds whole, Set<RankBounds> visited) {
    static Branch root(RankBounds stated) {
        return new Branch(Plan.start(stated), stated, new HashSet<>());
    }

    /** Those in which the next removal obeys its rule come last. */
    List<Branch> children(Predicate<Flat> admitted) {
        Removal removal = Removal.next(plan.rest());
        List<Branch> children = new ArrayList<>();
        for (Flat exception : removal.exceptions()) {
            RankBounds rest = admitted.test(exception) ? plan.rest().with(exception) : null;
            RankBounds all = rest != null && visited.add(rest) ? whole.with(exception) : null;
            // Figures that meet the exception of an earlier removal belong to that exception's branch.
            if (rest != null && all != null && plan.exceptions().noneMatch(all::implies)) {
                children.add(new Branch(new Plan(plan.removals(), rest), all, visited));
            }
        }
        Stream.concat(removal.alongHiddenLine().stream(), Stream.of(removal))
                .map(plan::then)
                .filter(Objects::nonNull)
                .forEach(next -> children.add(new Branch(next, whole, new HashSet<>())));
        return children;
    }
}
