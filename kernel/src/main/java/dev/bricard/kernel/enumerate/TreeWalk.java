package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.enumerate.plan.Reduction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Walks the real branches of the tree of choices, lazily.
 *
 * <p>What is placed so far bounds from below how far every solution on a branch is from the drawing. The walk dives to
 * a leaf, always by the nearer branch, and then resumes in turn at the branch with the least bound, which proves the
 * order, and at the one left last, which finds good solutions soon.
 */
final class TreeWalk {
    /** Hears of what a walk meets. */
    @FunctionalInterface
    interface Observer {
        void leaf(Reduction state);

        /** A root that a later leaf will give again. */
        default void preview(double[] root) {}

        /** No leaf that is still to come is nearer to the drawing than this. */
        default void floor(double distance) {}

        default void complex(Sprout sprout) {}

        default void block(Roots roots) {}

        /** A real point near roots that are not isolated. */
        default void nearContinuum(double[] point) {}

        /** A share of the tree is done. */
        default void finished(double share) {}
    }

    /** How many polynomials the waiting branches may hold before the walk goes only depth first. */
    private static final int MOST_HELD = 4_000_000;

    private static final long MOST_FRUITLESS_TICKS = 50 * Effort.PATIENCE;

    private record Branch(Reduction state, double bound, double share, long serial) {}

    private final Model model;
    private final Blocks blocks;
    private final Harvest harvest;
    private final Effort effort;
    private final Observer observer;
    private final TreeSet<Branch> byBound =
            new TreeSet<>(Comparator.comparingDouble(Branch::bound).thenComparingLong(Branch::serial));
    private final TreeSet<Branch> byAge = new TreeSet<>(Comparator.comparingLong(Branch::serial));
    private long serial;
    private long fruitlessTicks;

    TreeWalk(Model model, Blocks blocks, Harvest harvest, Effort effort, Observer observer) {
        this.model = model;
        this.blocks = blocks;
        this.harvest = harvest;
        this.effort = effort;
        this.observer = observer;
    }

    /** Walks the whole tree, but starts no dive once the search has spent so many ticks. */
    void run(long until) {
        if (effort.ticks() < until) {
            Reduction.of(
                            model.unknowns(),
                            model.polynomials(),
                            Reduction.Check.of(model),
                            Vectors.unknown(model.unknowns().size()))
                    .ifPresent(root -> leave(new Branch(root, bound(root), 1, serial++)));
        }
        for (boolean isNearest = true; !byBound.isEmpty() && effort.ticks() < until; isNearest = !isNearest) {
            boolean isCrowded = (long) byBound.size()
                            * (model.equations().size() + model.unknowns().size())
                    > MOST_HELD;
            Branch next = isNearest && !isCrowded ? byBound.first() : byAge.last();
            next = next.bound > harvest.cutoff() ? byBound.first() : next;
            byBound.remove(next);
            byAge.remove(next);
            dive(next);
        }
    }

    private double bound(Reduction state) {
        return model.layout().leastDistance(Vectors.realPart(state.known()));
    }

    private void leave(Branch branch) {
        byBound.add(branch);
        byAge.add(branch);
    }

    private void dive(Branch from) {
        Branch branch = from;
        while (true) {
            observer.floor(Math.min(branch.bound, byBound.isEmpty() ? branch.bound : byBound.first().bound));
            effort.budget.check();
            effort.report(Stage.CONSTRUCTING, 0);
            List<Reduction> states = children(branch);
            if (states.isEmpty()) {
                observer.finished(branch.share);
                return;
            }
            List<Branch> children = new ArrayList<>();
            for (Reduction state : states) {
                children.add(new Branch(
                        state, Math.max(bound(state), branch.bound), branch.share / states.size(), serial++));
            }
            children.sort(Comparator.comparingDouble(Branch::bound));
            branch = children.remove(0);
            children.forEach(this::leave);
            if (branch.bound > harvest.cutoff()) {
                leave(branch);
                return;
            }
        }
    }

    private List<Reduction> children(Branch branch) {
        Reduction state = branch.state;
        if (state.unknownsLeft().length == 0) {
            fruitlessTicks = 0;
            observer.leaf(state);
            return List.of();
        }
        fruitlessTicks += effort.spendOnStep(state, model);
        if (fruitlessTicks > MOST_FRUITLESS_TICKS) {
            throw new Halt(
                    Summary.Stop.WORK_LIMIT, "The search gave up after too many branches in a row with no solution.");
        }
        List<Reduction> children = new ArrayList<>();
        for (Sprout sprout : Sprout.byLoci(model, state).orElseGet(() -> byPaths(branch))) {
            effort.budget.check();
            if (sprout.isReal()) {
                sprout.state().get().ifPresent(children::add);
            } else {
                observer.complex(sprout);
            }
        }
        return children;
    }

    private List<Sprout> byPaths(Branch branch) {
        double[] figure = branch.state.completedBy(model.drawn());
        Optional<Blocks.Solved> solved = blocks.solve(branch.state, branch.share, this::preview);
        if (solved.isEmpty()) {
            observer.nearContinuum(figure);
            return List.of();
        }
        observer.block(solved.get().roots());
        solved.get().nearContinua(figure).forEach(observer::nearContinuum);
        return Sprout.of(solved.get());
    }

    /** Takes the nearest way on from a real root that turned up while its block is still being completed. */
    private void preview(Reduction from) {
        Optional<Reduction> next = Optional.of(from);
        while (next.isPresent() && next.get().unknownsLeft().length > 0) {
            next = Sprout.byLoci(model, next.get()).orElse(List.of()).stream()
                    .filter(Sprout::isReal)
                    .flatMap(sprout -> sprout.state().get().stream())
                    .min(Comparator.comparingDouble(this::bound));
        }
        next.ifPresent(leaf -> observer.preview(Vectors.realPart(leaf.known())));
    }
}
