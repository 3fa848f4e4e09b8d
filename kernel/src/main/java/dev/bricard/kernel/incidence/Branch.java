package dev.bricard.kernel.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A node of the tree whose leaves cover all the figures of a piece.
 *
 * @param whole the stated flats and those taken on the way here, on all the points
 */
record Branch(Plan plan, RankBounds whole) {
    static Branch root(RankBounds stated) {
        return new Branch(Plan.start(stated), stated);
    }

    /** The sides of a fork, or if there is none, the exceptions to the next removal and then its rule. */
    List<Branch> children(Predicate<Flat> admitted) {
        List<Branch> children = new ArrayList<>();
        Optional<Fork> fork = Fork.in(plan.rest());
        if (fork.isPresent()) {
            fork.get().sides(admitted).forEach(side -> narrow(side, children));
            return children;
        }
        Removal removal = Removal.next(plan.rest());
        removal.exceptional(admitted).forEach(rest -> narrow(rest, children));
        Stream.concat(removal.alongHiddenLine().stream(), Stream.of(removal))
                .map(plan::then)
                .filter(Objects::nonNull)
                .forEach(next -> children.add(new Branch(next, whole)));
        return children;
    }

    private void narrow(RankBounds rest, List<Branch> children) {
        RankBounds all = whole.with(rest.flats());
        // Figures that meet the exception of an earlier removal belong to that exception's branch.
        if (all != null && plan.exceptions().noneMatch(all::implies)) {
            children.add(new Branch(new Plan(plan.removals(), rest), all));
        }
    }
}
