package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.form.Formulation;
import dev.bricard.kernel.enumerate.homotopy.RootStore;
import dev.bricard.kernel.enumerate.plan.Plan;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Workers;
import java.util.function.Consumer;

/** Lists the solutions of sketches. It keeps the generic roots of their blocks, for the next search. Thread safe. */
public final class Enumerator {
    /** Ranks and proofs use dense matrices, whose cost is the cube of this. */
    public static final int MOST_UNKNOWNS = 2000;

    private final RootStore store = new RootStore();

    /**
     * Searches until it is done or the budget runs out, and returns a summary either way. A unit of work is a path or a
     * step of a construction.
     *
     * @param sink hears of each solution, on the calling thread
     * @throws Refusal if the sketch or the query has no meaning, or the sketch is too large
     */
    public Summary enumerate(
            Sketch sketch,
            Query query,
            Workers workers,
            Budget budget,
            Consumer<Found> sink,
            Progress<Stage> progress) {
        Harvest harvest = new Harvest(query, sketch.entities().size(), sink);
        Tally tally = new Tally();
        try {
            Problem problem = Problem.of(sketch, query, budget);
            Effort effort = new Effort(harvest, budget, progress);
            if (problem.formulation() instanceof Formulation.Lacking lacking) {
                tally.doubt(lacking.reason() + " Only real paths were followed.");
                new PathSearch(problem, harvest, tally, effort).run();
            } else {
                new Search(problem, harvest, tally, effort).run(store, workers);
            }
            harvest.sendAll();
        } catch (BudgetExhausted exhausted) {
            tally.stop(Halt.of(exhausted.stop()));
            harvest.sendRest();
        } catch (Halt halt) {
            tally.stop(halt);
            harvest.sendRest();
        }
        return tally.summary(harvest);
    }

    /**
     * The blocks of a sketch, and how each is built.
     *
     * @throws Refusal if the sketch has no meaning, is too large, or has no polynomial form
     */
    public static Plan plan(Sketch sketch, Budget budget) {
        Problem problem = Problem.of(sketch, Query.ALL, budget);
        if (problem.formulation() instanceof Formulation.Lacking lacking) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS, lacking.id(), "source", lacking.reason() + " No plan can be made.");
        }
        return Planned.of(problem, budget).planner().plan();
    }
}
