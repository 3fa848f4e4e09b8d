package dev.bricard.kernel.incidence;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The way in. Each call takes a valid sketch, solved or not. Only {@link #find} reads expressions: the others take a
 * sketch that is {@link Definitions#plain plain}.
 */
public final class Degeneracies {
    /** The seed of a caller that has no other. */
    public static final long DEFAULT_SEED = 0;

    /** {@link #find} refuses more, since its cost grows with their square. */
    public static final int MOST_POINTS = 20_000;

    /** What a warning or an explanation may cost, since they come unasked: some tens of milliseconds. */
    private static final long UNASKED_WORK = 500_000;

    private Degeneracies() {}

    /**
     * The degenerate positions and implied incidences of a sketch. If the budget runs out, those found until then.
     *
     * @param progress hears how many positions have been found
     */
    public static Findings find(Sketch sketch, long seed, Budget budget, Progress<Integer> progress) {
        long points = sketch.entities().stream()
                .filter(entity -> entity.shape() instanceof Shape.Point)
                .count();
        if (points > MOST_POINTS) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    "entities",
                    "There are " + points + " points, and the limit for this search is " + MOST_POINTS + ".");
        }
        return new Survey(new Incidences(Definitions.of(sketch).plain()), seed, budget).run(sketch, progress);
    }

    /**
     * The degenerate positions that a sketch is in or near, as it is drawn. A figure far from any costs one pass. Past
     * a fixed amount of work the rest is skipped.
     */
    public static List<Warning> near(Sketch sketch, Budget budget) {
        return outlook(sketch, budget).warnings();
    }

    /** The same, and whether it is worth asking again once the figure has moved. */
    public static Outlook outlook(Sketch sketch, Budget budget) {
        if (!mayInterlock(sketch.constraints())) {
            return Outlook.CLEAR;
        }
        Outlook outlook = Lookout.of(new Incidences(sketch), budget.withWorkLimit(UNASKED_WORK));
        budget.check();
        return outlook;
    }

    /**
     * The implied incidence that makes some constraints conflict, if one is found within a fixed amount of work.
     *
     * @param conflict the ids of constraints that cannot hold together
     */
    public static Optional<Implied> behind(Sketch sketch, Collection<String> conflict, Budget budget) {
        Set<String> ids = new HashSet<>(conflict);
        List<Constraint> members = sketch.constraints().stream()
                .filter(constraint -> ids.contains(constraint.id()))
                .toList();
        if (!mayInterlock(members)) {
            return Optional.empty();
        }
        Optional<Implied> cause = Culprit.among(members, sketch, budget.withWorkLimit(UNASKED_WORK));
        budget.check();
        return cause;
    }

    /** The implied incidences that dimensions are known to be at odds with, as far as a fixed amount of work goes. */
    public static List<Implied> contradicted(Sketch sketch, Budget budget) {
        if (!mayInterlock(sketch.constraints()) || sketch.entities().size() > MOST_POINTS) {
            return List.of();
        }
        List<Implied> implied = new Survey(new Incidences(sketch), DEFAULT_SEED, budget.withWorkLimit(UNASKED_WORK))
                .impliedRegardless();
        budget.check();
        return implied.stream().filter(each -> !each.contradicted().isEmpty()).toList();
    }

    private static boolean mayInterlock(List<Constraint> constraints) {
        return constraints.stream().filter(Incidences::mayState).limit(2).count() == 2;
    }
}
