package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.plan.Reduction;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;

/**
 * The work of a search so far, and its progress. What depends on how long a search has run goes by this count and
 * never by the clock, so that the same request gets the same answer.
 */
final class Effort {
    /** A tick is a few microseconds, so this is about a second. */
    static final long PATIENCE = 200_000;

    final Budget budget;
    private final Harvest harvest;
    private final Progress<Stage> progress;
    private Runnable relief = () -> {};
    private long ticks;
    private long pathTicks;
    private double done;
    private double shown;

    Effort(Harvest harvest, Budget budget, Progress<Stage> progress) {
        this.harvest = harvest;
        this.budget = budget;
        this.progress = progress;
    }

    long ticks() {
        return ticks;
    }

    /** Runs an action once, from within the search, when it has spent half its patience on paths. */
    void whenPathsAreSlow(Runnable action) {
        relief = action;
    }

    void spendOnPaths(long more) {
        spend(more);
        boolean wasQuick = pathTicks <= PATIENCE / 2;
        pathTicks += more;
        if (wasQuick && pathTicks > PATIENCE / 2) {
            relief.run();
        }
    }

    /** Spends what one step of a construction costs, and says how much that is. */
    long spendOnStep(Reduction state, Model model) {
        long cost = 5L + state.equations().size() + model.unknowns().size() / 2;
        budget.spend(1);
        spend(cost);
        return cost;
    }

    void spend(long more) {
        budget.check();
        ticks += more;
        if (ticks > PATIENCE) {
            harvest.losePatience();
        }
    }

    /** Notes that a share of the whole search is over. */
    void finish(double share) {
        done += share;
    }

    /** @param underWay the share of the whole search that is done within the present step */
    void report(Stage stage, double underWay) {
        shown = Math.max(shown, Math.min(1, done + underWay));
        progress.report(shown, stage);
    }
}
