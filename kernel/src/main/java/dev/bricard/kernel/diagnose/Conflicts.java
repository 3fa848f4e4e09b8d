package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.solve.Newton;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds minimal sets of constraints that cannot hold together, in a part that did not solve.
 *
 * <p>Where the errors are least, rows that disagree show as stresses, and those name the suspects. A suspect set is then
 * put on trial: it must fail to solve alone, from the drawing and from scattered starts, and each member that is not
 * needed for that is let go. One member of each set found is left out, and the search goes on until the rest solves.
 *
 * <p>If a changed dimension came to a limit and nothing can be blamed so, the solutions beyond are on other branches.
 * Then the trials are held again without the scattered starts, to name what cannot hold without a flip.
 */
final class Conflicts {
    private static final int MOST_ROUNDS = 16;
    /** The most work for all trials, as the sum of the sizes of the sketches tried. */
    private static final long MOST_TRIAL_WORK = 100_000;

    private final Sketch part;
    private final Set<Name> named;
    private final double sketchSize;
    private final Budget budget;
    private final List<ConstraintSet> sets = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<Set<String>, Boolean> verdicts = new HashMap<>();
    private long trialWork;
    private boolean truncated;
    private boolean keepsBranch;
    private Trial rest;

    /** @param first the part's own failed trial */
    Conflicts(Trial first, double sketchSize, Budget budget) {
        part = first.system().part();
        named = first.system().definitions().named();
        this.sketchSize = sketchSize;
        this.budget = budget;
        rest = first;
        for (int round = 0; rest.settlement() instanceof Settlement.Stuck stuck; round++) {
            int known = sets.size();
            if (round < MOST_ROUNDS) {
                search(stuck);
            }
            if (sets.isEmpty() && !first.limits().isEmpty()) {
                keepsBranch = true;
                verdicts.clear();
                search(stuck);
            }
            if (sets.size() == known) {
                truncated = known > 0;
                return;
            }
            rest = tryOut(part.constraints().stream()
                    .filter(constraint -> !leftOut.contains(constraint.id()))
                    .toList());
        }
    }

    List<ConstraintSet> sets() {
        return sets;
    }

    boolean isTruncated() {
        return truncated;
    }

    /** The part without one member of each set. */
    Trial rest() {
        return rest;
    }

    private Trial tryOut(List<Constraint> constraints) {
        return Trial.of(withOnly(constraints), Start.PLAIN, sketchSize, budget);
    }

    /** A dimension that is left out stays to be measured, if an expression reads it. */
    private Sketch withOnly(List<Constraint> constraints) {
        Set<String> kept = constraints.stream().map(Constraint::id).collect(Collectors.toSet());
        Stream<Constraint> measured = part.constraints().stream()
                .filter(constraint -> named.contains(Name.of(constraint)) && !kept.contains(constraint.id()))
                .map(constraint -> constraint.withSuppressed(true));
        return part.withConstraints(
                Stream.concat(constraints.stream(), measured).toList());
    }

    private void search(Settlement.Stuck stuck) {
        List<Constraint> present = rest.system().part().constraints();
        double[] slots = stuck.farthest().clone();
        rest.settler().compromise(slots);
        Linearization rows = rest.settler().rowsAgainst(rest.stops().broken(slots));
        int[] unmet = rest.tolerance().unmet(rows, slots);
        int known = sets.size();
        if (rows.evaluate(slots)) {
            rows.factorRevealingRank();
            Stresses stresses = new Stresses(rows, budget);
            stresses.shortest().stream()
                    .filter(stress ->
                            stress.disagreement(rows) > rest.tolerance().length())
                    .map(stress ->
                            stresses.owners(stress).stream().map(present::get).toList())
                    .forEach(this::accuse);
        }
        if (sets.size() == known) {
            accuse(Arrays.stream(unmet)
                    .map(row -> rows.row(row).owner())
                    .filter(owner -> owner != Row.SHAPE)
                    .distinct()
                    .mapToObj(present::get)
                    .toList());
        }
        if (sets.size() == known) {
            accuse(present.stream().filter(Constraint::binds).toList());
        }
    }

    private void accuse(List<Constraint> suspects) {
        if (suspects.isEmpty() || suspects.stream().anyMatch(suspect -> leftOut.contains(suspect.id()))) {
            return;
        }
        if (trialWork > MOST_TRIAL_WORK) {
            truncated = true;
            return;
        }
        if (isSolvable(suspects)) {
            return;
        }
        List<Constraint> culprits = needed(List.of(), suspects, false);
        Trial alone = tryOut(culprits);
        if (!(alone.settlement() instanceof Settlement.Stuck stuck)) {
            return;
        }
        double[] slots = stuck.farthest().clone();
        if (stuck.blocker() != null || alone.settler().compromise(slots) == Newton.End.STALLED) {
            sets.add(Sentences.conflicting(
                    culprits, stuck.blocker(), alone.stops().broken(slots), alone.system(), keepsBranch));
            leftOut.add(culprits.get(culprits.size() - 1).id());
        }
    }

    /** A minimal subset of the suspects that cannot hold with the others, by halving: Junker's QuickXplain. */
    private List<Constraint> needed(List<Constraint> others, List<Constraint> suspects, boolean othersGrew) {
        if (trialWork > MOST_TRIAL_WORK) {
            truncated = true;
            return suspects;
        }
        if (othersGrew && !isSolvable(others)) {
            return List.of();
        }
        if (suspects.size() == 1) {
            return suspects;
        }
        List<Constraint> front = suspects.subList(0, suspects.size() / 2);
        List<Constraint> back = suspects.subList(suspects.size() / 2, suspects.size());
        List<Constraint> ofBack = needed(joined(others, front), back, true);
        return joined(needed(joined(others, ofBack), front, !ofBack.isEmpty()), ofBack);
    }

    private static List<Constraint> joined(List<Constraint> a, List<Constraint> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }

    private boolean isSolvable(List<Constraint> constraints) {
        return verdicts.computeIfAbsent(constraints.stream().map(Constraint::id).collect(Collectors.toSet()), ids -> {
            trialWork += part.entities().size() + constraints.size();
            SketchSystem system = new SketchSystem(withOnly(constraints), Map.of());
            Settler settler = new Settler(system, Tolerance.of(system, sketchSize), budget);
            return keepsBranch ? settler.settle() instanceof Settlement.Solved : settler.isSolvable();
        });
    }
}
