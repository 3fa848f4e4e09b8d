package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says whether some bounds may leave a family of figures with a given freedom. "No" is always right.
 *
 * <p>A removed place is forgotten, so branches that differ only behind the sweep meet again in the table. The cost is
 * then exponential in the width of the figure, and not in its number of points.
 */
final class Ceiling {
    /** Keeps the table near 100 MB. Forgetting costs only time. */
    private static final int MOST_FLATS_REMEMBERED = 3_000_000;

    private final Predicate<Flat> admitted;
    private final Budget budget;
    private final Map<RankBounds, Range> known = new HashMap<>();
    private int flatsRemembered;

    /** What has been learnt of the greatest freedom. */
    private static final class Range {
        int least;
        int most;
    }

    /** @param admitted the exceptions that may be taken */
    Ceiling(Predicate<Flat> admitted, Budget budget) {
        this.admitted = admitted;
        this.budget = budget;
    }

    /** Pays for one removal. The unit of work is one place looked up in one flat. */
    static void charge(RankBounds bounds, Budget budget) {
        budget.spend((long) bounds.places().size() * bounds.flats().size());
        budget.check();
    }

    boolean reaches(@Nullable RankBounds bounds, int freedom) {
        if (bounds == null || bounds.freedomByRestriction() < freedom) {
            return false;
        }
        if (bounds.isFree()) {
            return true;
        }
        Range range = rangeOf(bounds);
        if (range.least < freedom && freedom <= range.most) {
            if (anyBranchReaches(bounds, freedom)) {
                range.least = freedom;
            } else {
                range.most = freedom - 1;
            }
        }
        return freedom <= range.least;
    }

    private boolean anyBranchReaches(RankBounds bounds, int freedom) {
        charge(bounds, budget);
        Removal removal = Removal.next(bounds);
        if (reaches(
                removal.rest(),
                freedom - removal.alongHiddenLine().orElse(removal).freedom())) {
            return true;
        }
        for (Flat exception : removal.exceptions()) {
            if (admitted.test(exception) && reaches(bounds.with(exception), freedom)) {
                return true;
            }
        }
        return false;
    }

    private Range rangeOf(RankBounds bounds) {
        if (flatsRemembered > MOST_FLATS_REMEMBERED) {
            known.clear();
            flatsRemembered = 0;
        }
        return known.computeIfAbsent(bounds, unused -> {
            flatsRemembered += bounds.flats().size();
            Range range = new Range();
            range.most = Integer.MAX_VALUE;
            return range;
        });
    }
}
