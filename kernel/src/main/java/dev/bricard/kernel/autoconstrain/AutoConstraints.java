package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.edit.Edit;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The way in. */
public final class AutoConstraints {
    /** More are refused, since some stages compare every curve with every point. */
    public static final int MOST_ENTITIES = 20_000;

    /** Each lists the candidates of some kinds, from what a drawing most surely means to what it least surely does. */
    private static final List<BiFunction<Drawing, Budget, List<Constraint>>> STAGES = List.of(
            Coincidences::of,
            (drawing, budget) -> Likenesses.levels(drawing),
            Contacts::pointsOnCurves,
            Contacts::tangencies,
            (drawing, budget) -> Likenesses.bearings(drawing),
            (drawing, budget) -> Likenesses.equalRadii(drawing),
            (drawing, budget) -> Likenesses.alignments(drawing),
            (drawing, budget) -> Likenesses.equalLengths(drawing));

    /** Dimensions that hold the figure firmly are taken first, and then any that hold it at all. */
    private static final double[] MARGINS = {0.05, 1e-5};

    private final Sketch drawn;
    private final Settings settings;
    private final Budget budget;

    private AutoConstraints(Sketch drawn, Settings settings, Budget budget) {
        this.drawn = drawn;
        this.settings = settings;
        this.budget = budget;
    }

    /** What to add to a flat sketch, whose own constraints stay and must be solvable. */
    public static Suggestion propose(Sketch sketch, Settings settings, Budget budget) {
        if (sketch.dimension() != 2) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE, "", "dimension", "Constraints are proposed for 2D sketches only.");
        }
        if (sketch.entities().size() > MOST_ENTITIES) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    "entities",
                    "There are " + sketch.entities().size() + " entities, and constraints are proposed for at most "
                            + MOST_ENTITIES + ".");
        }
        Solution solution = Solver.solve(sketch, budget);
        if (solution.diagnosis().status() != Status.SOLVED) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    "",
                    "constraints",
                    "The constraints that the sketch has are not solved. Mend that first.");
        }
        return new AutoConstraints(sketch, settings, budget).propose(solution.sketch());
    }

    private Suggestion propose(Sketch solved) {
        Snapping snapping = new Snapping(solved, settings, budget);
        Set<String> barred = new HashSet<>();
        STAGES.forEach(stage ->
                snapping.offer(wanted(stage.apply(new Drawing(snapping.sketch(), settings), budget), barred)));
        int own = drawn.constraints().size();
        List<Constraint> all = snapping.sketch().constraints();
        Sketch snapped = snapping.sketch().withConstraints(all.subList(0, own));
        // The diagnosis has the last word: whatever it faults is barred, and the dimensions are chosen again.
        while (true) {
            Sketch proposed = dimensioned(Sieve.with(snapped, wanted(all.subList(own, all.size()), barred)), barred);
            Solution solution = Solver.solve(proposed, budget);
            if (!barred.addAll(faulted(solution.diagnosis(), proposed))) {
                return suggestion(solution);
            }
        }
    }

    private List<Constraint> wanted(List<Constraint> candidates, Set<String> barred) {
        return candidates.stream()
                .filter(each -> !settings.omitted().contains(each.kind()) && !barred.contains(each.id()))
                .toList();
    }

    private Sketch dimensioned(Sketch related, Set<String> barred) {
        List<Constraint> offered =
                settings.withDimensions() ? Dimensions.of(new Drawing(related, settings)) : List.of();
        return Sieve.with(related, Sieve.pick(related, wanted(offered, barred), budget, MARGINS));
    }

    /** The last proposed member of each redundant or conflicting set, or of the whole if it fails with no set. */
    private List<String> faulted(Diagnosis diagnosis, Sketch proposed) {
        List<String> ids = proposed.constraints().stream()
                .skip(drawn.constraints().size())
                .map(Constraint::id)
                .toList();
        Stream<Set<String>> sets = diagnosis.status() == Status.NOT_CONVERGED
                ? Stream.of(Set.copyOf(ids))
                : Stream.concat(diagnosis.redundant().stream(), diagnosis.conflicting().stream())
                        .map(set -> Set.copyOf(set.constraints()));
        return sets.flatMap(set -> ids.stream().filter(set::contains).reduce((first, last) -> last).stream())
                .toList();
    }

    private Suggestion suggestion(Solution solution) {
        Sketch result = solution.sketch();
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < drawn.entities().size(); i++) {
            if (!result.entities().get(i).equals(drawn.entities().get(i))) {
                edits.add(new Edit.ChangeEntity(result.entities().get(i)));
            }
        }
        Set<String> taken = Stream.concat(
                        drawn.constraints().stream().map(Constraint::id),
                        drawn.parameters().stream().map(parameter -> parameter.name()))
                .collect(Collectors.toSet());
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        result.constraints().stream().skip(drawn.constraints().size()).forEach(unnamed -> {
            String id;
            do {
                id = unnamed.kind().jsonName() + counts.merge(unnamed.kind(), 1, Integer::sum);
            } while (taken.contains(id));
            edits.add(new Edit.AddConstraint(
                    new Constraint(id, unnamed.kind(), unnamed.entities(), unnamed.value()).withSide(unnamed.side())));
        });
        return new Suggestion(edits, solution.diagnosis().degreesOfFreedom(), Snapping.largestMove(drawn, result));
    }
}
