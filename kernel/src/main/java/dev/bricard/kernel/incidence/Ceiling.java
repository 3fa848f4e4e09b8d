package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says whether some bounds may leave a family of figures with a given freedom. "No" is always right.
 *
 * <p>A removed place is forgotten, so branches that differ only behind the sweep meet again in the table. The cost is
 * then exponential in the width of the figure, and not in its number of points.
 */
final class Ceiling {
    /** Keeps the table near 150 MB. Forgetting costs only time. */
    private static final int MOST_FLATS_REMEMBERED = 4_000_000;

    private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

    private final Predicate<Flat> admitted;
    private final Budget budget;
    private final Map<Matroid, List<Lesson>> known = new HashMap<>();
    private int flatsRemembered;

    private record Matroid(PointSet places, List<Flat> flats) {}

    /** A freedom that may be reached under some assumptions, or else the most that can be. */
    private record Lesson(Assumptions assumptions, int freedom, boolean isReached) {}

    /** @param admitted the exceptions that may be taken */
    Ceiling(Predicate<Flat> admitted, Budget budget) {
        this.admitted = admitted;
        this.budget = budget;
    }

    /** Pays for one step. The unit of work is one place looked up in one flat. */
    static void charge(RankBounds bounds, Budget budget) {
        budget.spend((long) bounds.places().size() * bounds.flats().size());
        budget.check();
    }

    boolean reaches(RankBounds bounds, int wanted) {
        return probe(bounds, wanted) >= wanted;
    }

    /** At least the freedom wanted if that may be reached, and else a freedom that is not exceeded. */
    private int probe(@Nullable RankBounds bounds, int wanted) {
        int most = bounds == null ? IMPOSSIBLE : bounds.freedomByRestriction();
        if (bounds == null || most < wanted || bounds.isFree()) {
            return most;
        }
        if (flatsRemembered > MOST_FLATS_REMEMBERED) {
            known.clear();
            flatsRemembered = 0;
        }
        Assumptions assumptions = bounds.assumptions();
        List<Lesson> lessons = known.computeIfAbsent(new Matroid(bounds.places(), bounds.flats()), matroid -> {
            flatsRemembered += matroid.flats.size();
            return new ArrayList<>(1);
        });
        for (Lesson lesson : lessons) {
            // More assumptions leave fewer figures.
            if (lesson.isReached
                    ? lesson.freedom >= wanted && lesson.assumptions.include(assumptions)
                    : lesson.freedom < wanted && assumptions.include(lesson.assumptions)) {
                return lesson.freedom;
            }
        }
        int freedom = branch(bounds, wanted);
        lessons.add(new Lesson(assumptions, freedom, freedom >= wanted));
        flatsRemembered += 1 + assumptions.denied().size();
        return freedom;
    }

    private int branch(RankBounds bounds, int wanted) {
        charge(bounds, budget);
        Optional<Fork> fork = Fork.in(bounds);
        if (fork.isPresent()) {
            return best(IMPOSSIBLE, fork.get().sides(admitted), wanted);
        }
        Removal removal = Removal.next(bounds);
        int removed = removal.alongHiddenLine().orElse(removal).freedom();
        return best(removed + probe(removal.rest(), wanted - removed), removal.exceptional(admitted), wanted);
    }

    private int best(int soFar, Stream<RankBounds> branches, int wanted) {
        int most = soFar;
        for (Iterator<RankBounds> next = branches.iterator(); most < wanted && next.hasNext(); ) {
            most = Math.max(most, probe(next.next(), wanted));
        }
        return most;
    }
}
