package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Bodies;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.work.Budget;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;

/**
 * The minimal sets of constraints whose rows are dependent, less those that are nobody's mistake.
 *
 * <p>Two kinds are nobody's: {@code fixed} against the shape of what it fixes, and a mate, in which several constraints
 * between the same two rigid pieces overlap though each takes away some freedom.
 */
final class Redundancy {
    private final SketchSystem system;
    private final Stresses stresses;
    private final Map<String, String> holders;
    private final int[] rowCount;

    Redundancy(SketchSystem system, Stresses stresses) {
        this.system = system;
        this.stresses = stresses;
        holders = Bodies.holders(system.part().entitiesById());
        rowCount = new int[system.part().constraints().size()];
        system.rows().stream().filter(row -> row.owner() != Row.SHAPE).forEach(row -> rowCount[row.owner()]++);
    }

    List<ConstraintSet> sets(Budget budget) {
        Set<NavigableSet<Integer>> found = new LinkedHashSet<>();
        for (Stress stress : stresses.shortest()) {
            budget.check();
            if (!isInnocent(stress)) {
                found.add(minimal(stresses.owners(stress)));
            }
        }
        return found.stream()
                .sorted(Comparator.<NavigableSet<Integer>, Integer>comparing(NavigableSet::last)
                        .thenComparing(NavigableSet::first))
                .map(owners -> Sentences.redundant(
                        owners.stream().map(this::constraint).toList()))
                .toList();
    }

    private Constraint constraint(int index) {
        return system.part().constraints().get(index);
    }

    /** A set of rows can be minimal while its set of constraints is not, since a constraint has several rows. */
    private NavigableSet<Integer> minimal(NavigableSet<Integer> owners) {
        List<Stress> within = stresses.within(owners);
        for (int owner : within.size() > 1 ? owners : Set.<Integer>of()) {
            for (Stress smaller : stresses.restrict(within, except(owners, owner))) {
                if (!isInnocent(smaller)) {
                    return minimal(stresses.owners(smaller));
                }
            }
        }
        return owners;
    }

    private static Set<Integer> except(Set<Integer> owners, int owner) {
        Set<Integer> rest = new HashSet<>(owners);
        rest.remove(owner);
        return rest;
    }

    private boolean isInnocent(Stress stress) {
        NavigableSet<Integer> owners = stresses.owners(stress);
        boolean hasShape = stress.byRow().keySet().stream()
                .anyMatch(row -> system.rows().get(row).owner() == Row.SHAPE);
        boolean isAllFixed = owners.stream().allMatch(owner -> constraint(owner).kind() == Kind.FIXED);
        return (isAllFixed && (hasShape || owners.size() == 1)) || isMate(owners);
    }

    private boolean isMate(Set<Integer> owners) {
        Set<String> bodies = new HashSet<>();
        boolean isGrounded = false;
        for (int owner : owners) {
            for (String id : constraint(owner).entities()) {
                Entity entity = system.entity(id);
                String piece = entity.shape() instanceof Shape.Body
                        ? id
                        : holders.getOrDefault(id, holders.get(entity.drawnOn()));
                isGrounded |= piece == null;
                if (piece != null) {
                    bodies.add(piece);
                }
            }
        }
        if (bodies.isEmpty() || bodies.size() + (isGrounded ? 1 : 0) > 2) {
            return false;
        }
        List<Stress> within = stresses.within(owners);
        return owners.stream()
                .allMatch(owner -> within.size()
                                - stresses.restrict(within, except(owners, owner))
                                        .size()
                        < rowCount[owner]);
    }
}
