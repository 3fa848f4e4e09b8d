package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.plan.Reduction;
import dev.bricard.kernel.work.BudgetExhausted;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;

/** Counts the complex solutions. It walks the complex branches last, and gives up if they are too many. */
final class Census {
    private static final long MOST_TICKS = 15 * Effort.PATIENCE;
    private static final int MOST_BRANCHES = 200_000;
    private static final int MOST_NUMBERS = 4_000_000;

    private final Model model;
    private final Blocks blocks;
    private final Effort effort;
    private final Deque<Sprout> waiting = new ArrayDeque<>();
    /** Branches may overlap, and end at one root. */
    private final PointSet leaves = new PointSet(1e-7);

    private boolean isCounting;

    Census(Model model, Blocks blocks, Effort effort) {
        this.model = model;
        this.blocks = blocks;
        this.effort = effort;
        isCounting = model.isCountable();
    }

    void note(Reduction leaf) {
        isCounting &= (long) leaves.size() * model.unknowns().size() < MOST_NUMBERS;
        if (isCounting) {
            leaves.add(leaf.known());
        }
    }

    void leave(Sprout sprout) {
        isCounting &= waiting.size() < MOST_BRANCHES;
        if (isCounting) {
            waiting.push(sprout);
        }
    }

    /** The real solutions are all sent by now, so running out of time here only loses the count. */
    OptionalLong count() {
        long until = 2 * effort.ticks() + MOST_TICKS;
        try {
            while (isCounting && !waiting.isEmpty()) {
                effort.budget.check();
                waiting.pop().state().get().ifPresent(this::walk);
                isCounting &= effort.ticks() <= until;
            }
        } catch (BudgetExhausted exhausted) {
            isCounting = false;
        }
        return isCounting ? OptionalLong.of(leaves.size()) : OptionalLong.empty();
    }

    private void walk(Reduction state) {
        if (state.unknownsLeft().length == 0) {
            note(state);
            return;
        }
        effort.spendOnStep(state, model);
        Sprout.byLoci(model, state)
                .or(() -> blocks.solve(state, 0, unused -> {}).map(solved -> {
                    isCounting &= solved.roots().evidence().isPresent();
                    return Sprout.of(solved);
                }))
                .orElse(List.of())
                .forEach(this::leave);
    }
}
