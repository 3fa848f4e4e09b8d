package dev.bricard.kernel.incidence;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds the incidence that some members of a conflict imply, and the others contradict. */
final class Culprit {
    private Culprit() {}

    static Optional<Implied> among(List<Constraint> members, Sketch sketch, Budget budget) {
        Incidences conflict = new Incidences(new Sketch(sketch.dimension(), entitiesOf(members, sketch), members));
        return new Survey(conflict, Degeneracies.DEFAULT_SEED, budget)
                .impliedRegardless().stream()
                        .filter(implied -> implied.incidence().rank() > 0 || !implied.isObvious())
                        .flatMap(implied -> against(implied, members, conflict.operands()).stream())
                        .min(Comparator.comparing(Implied::isObvious)
                                .thenComparingInt(implied -> implied.incidence().rank()));
    }

    private static List<Entity> entitiesOf(List<Constraint> members, Sketch sketch) {
        Map<String, Entity> byId = sketch.entitiesById();
        Set<String> needed = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>();
        members.forEach(member -> pending.addAll(member.entities()));
        while (!pending.isEmpty()) {
            String id = pending.pop();
            if (needed.add(id)) {
                pending.addAll(Objects.requireNonNull(byId.get(id)).references());
            }
        }
        return sketch.entities().stream()
                .filter(entity -> needed.contains(entity.id()))
                .toList();
    }

    /** An incidence is the cause if it is known to contradict other members, or they speak of its points alone. */
    private static Optional<Implied> against(Implied implied, List<Constraint> members, Operands operands) {
        if (!implied.contradicted().isEmpty()) {
            return Optional.of(implied);
        }
        Incidence incidence = implied.incidence();
        List<Constraint> others = members.stream()
                .filter(constraint -> !implied.constraints().contains(constraint.id()))
                .toList();
        if (others.isEmpty()
                || !others.stream()
                        .allMatch(other -> incidence.points().containsAll(operands.pointsOf(other.entities())))) {
            return Optional.empty();
        }
        List<String> contradicted = others.stream().map(Constraint::id).toList();
        String explanation = Sentences.ofImplied(incidence, implied.constraints(), contradicted);
        return Optional.of(new Implied(
                incidence, implied.basis(), implied.constraints(), implied.isObvious(), contradicted, explanation));
    }
}
