package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Scale;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Newton;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds minimal sets of constraints that cannot hold together, in a part that did not solve.
 *
 * <p>Each set of {@link Suspects} is put
 * on trial: it must fail to solve alone, from the drawing and from scattered starts, and each member that is not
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

    private final double sketchSize;
    private final Budget budget;
    private final Excerpts excerpts;
    private final List<ConstraintSet> sets = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<Set<String>, Boolean> verdicts = new HashMap<>();
    /** Sets that did not solve, with nothing to show that they cannot. */
    private final List<List<Constraint>> unproven = new ArrayList<>();

    private long trialWork;
    private boolean truncated;
    private boolean keepsBranch;
    private Trial rest;

    /** @param first the part's own failed trial */
    Conflicts(Trial first, double sketchSize, Budget budget) {
        part = first.system().part();
        Scale scale = first.system().scale();
        this.sketchSize = Math.max(sketchSize, scale.size() * scale.unit());
        this.budget = budget;
        rest = first;
        excerpts = new Excerpts(first.system());
        for (int round = 0; rest.settlement() instanceof Settlement.Stuck; round++) {
            int known = sets.size();
            if (round < MOST_ROUNDS) {
                search();
            }
            if (sets.isEmpty() && !first.limits().isEmpty()) {
                keepsBranch = true;
                verdicts.clear();
                unproven.clear();
                search();
            }
            if (sets.size() == known) {
                truncated = known > 0;
                return;
            }
            rest = tryOut(excerpts.whole(part.constraints().stream()
                    .filter(constraint -> !leftOut.contains(constraint.id()))
                    .toList()));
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

    private Trial tryOut(Sketch sketch) {
        return Trial.of(sketch, Start.PLAIN, sketchSize, budget);
    }

    private void search() {
        int known = sets.size();
        for (Supplier<List<List<Constraint>>> inquiry : new Suspects(rest, budget).inquiries()) {
            if (sets.size() == known) {
                inquiry.get().forEach(this::accuse);
            }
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
        Set<Constraint> accused = Set.copyOf(suspects);
        if (unproven.stream().anyMatch(accused::containsAll) || isSolvable(suspects)) {
            return;
        }
        List<Constraint> culprits = needed(List.of(), suspects, false);
        Trial alone = tryOut(excerpts.of(culprits));
        if (!(alone.settlement() instanceof Settlement.Stuck stuck)) {
            return;
        }
        double[] slots = stuck.farthest().clone();
        if (stuck.blocker() != null
                || alone.settler().compromise(slots) == Newton.End.STALLED
                || (keepsBranch && !alone.limits().isEmpty())
                || isDictated(culprits)) {
            sets.add(Sentences.conflicting(
                    culprits, stuck.blocker(), alone.stops().broken(slots), alone.system(), keepsBranch));
            leftOut.add(culprits.get(culprits.size() - 1).id());
        } else {
            unproven.add(culprits);
        }
    }

    /**
     * Whether, where all but one hold, they leave that one no say. This proves a conflict whose errors have no least value,
     * because they fade as the figure grows without end.
     */
    private boolean isDictated(List<Constraint> culprits) {
        Constraint last = culprits.stream()
                .filter(c -> c.kind().isDimension())
                .reduce((a, b) -> b)
                .orElse(culprits.get(culprits.size() - 1));
        Sketch excerpt = excerpts.of(culprits);
        Trial others = tryOut(excerpt.withConstraints(excerpt.constraints().stream()
                .map(c -> c.equals(last) ? c.withSuppressed(true) : c)
                .toList()));
        return others.settlement() instanceof Settlement.Solved
                && new Suspects(tryOut(excerpt.withEntities(others.result().entities())), budget).disagreeAsDrawn();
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
            Sketch excerpt = excerpts.of(constraints);
            trialWork += excerpt.entities().size() + constraints.size();
            SketchSystem system = new SketchSystem(excerpt, Start.PLAIN);
            Settler settler = new Settler(system, Tolerance.of(system, sketchSize), budget);
            return keepsBranch ? settler.settle() instanceof Settlement.Solved : settler.isSolvable();
        });
    }
}
