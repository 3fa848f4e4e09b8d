package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure taken apart place by place. Read backwards, it is a construction.
 *
 * @param rest the places that remain
 */
record Plan(List<Removal> removals, RankBounds rest) {
    static Plan start(RankBounds bounds) {
        return new Plan(List.of(), bounds);
    }

    /** The plan that meets no exception. It stops short if the evidence is against that. */
    static Plan direct(RankBounds bounds, Budget budget) {
        Plan plan = start(bounds);
        while (!plan.isFinished()) {
            Ceiling.charge(plan.rest, budget);
            Plan next = plan.then(Removal.next(plan.rest));
            if (next == null) {
                break;
            }
            plan = next;
        }
        return plan;
    }

    boolean isFinished() {
        return rest.isFree();
    }

    /** Null if the evidence is against it. */
    @Nullable
    Plan then(Removal removal) {
        RankBounds next = removal.rest();
        return next == null
                ? null
                : new Plan(Stream.concat(removals.stream(), Stream.of(removal)).toList(), next);
    }

    int removedFreedom() {
        return removals.stream().mapToInt(Removal::freedom).sum();
    }

    /** The dimension of the family that a finished plan constructs. */
    int freedom() {
        return removedFreedom() + rest.dimension() * rest.places().size();
    }

    /** What the plan takes to be false. */
    Stream<Flat> exceptions() {
        return removals.stream().flatMap(removal -> removal.exceptions().stream());
    }
}
