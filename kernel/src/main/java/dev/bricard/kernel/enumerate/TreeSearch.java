package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Formula;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.plan.Reduction;
import dev.bricard.kernel.work.BudgetExhausted;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Walks the tree of choices, lazily.
 *
 * <p>What is placed so far bounds from below how far every solution on a branch is from the drawing. The walk dives to
 * a leaf, always by the nearer branch, and then resumes in turn at the branch with the least bound, which proves the
 * order, and at the one left last, which finds good solutions soon. Complex branches come last, and are only counted.
 */
final class TreeSearch {
    /** How many polynomials the waiting branches may hold before the walk goes only depth first. */
    private static final int MOST_HELD = 4_000_000;

    private static final long MOST_FRUITLESS_TICKS = 50 * Effort.PATIENCE;
    private static final long MOST_COUNTING_TICKS = 15 * Effort.PATIENCE;
    private static final int MOST_PROBES = 200;
    private static final int MOST_COMPLEX_BRANCHES = 200_000;

    /**
     * @param spent the model's equations that a homotopy has solved
     * @param share of the whole tree
     */
    private record Branch(Reduction state, BitSet spent, double bound, double share, long serial) {}

    /** A branch that is worked out only when it is walked. */
    private record Sprout(Supplier<Optional<Reduction>> state, BitSet spent, boolean isReal) {}

    private final Planned planned;
    private final Model model;
    private final Inspector inspector;
    private final Blocks blocks;
    private final Harvest harvest;
    private final Tally tally;
    private final Effort effort;
    private final List<Polynomial> equations;
    private final List<Reduction.Check> checks;
    private final TreeSet<Branch> byBound =
            new TreeSet<>(Comparator.comparingDouble(Branch::bound).thenComparingLong(Branch::serial));
    private final TreeSet<Branch> byAge = new TreeSet<>(Comparator.comparingLong(Branch::serial));
    private final Deque<Sprout> complex = new ArrayDeque<>();
    private long serial;
    private long leaves;
    private long fruitlessTicks;
    private int probes;
    private boolean isCounting;

    TreeSearch(Planned planned, Inspector inspector, Blocks blocks, Harvest harvest, Tally tally, Effort effort) {
        this.planned = planned;
        this.inspector = inspector;
        this.blocks = blocks;
        this.harvest = harvest;
        this.tally = tally;
        this.effort = effort;
        model = planned.model();
        equations = model.polynomials();
        checks = model.guards().stream()
                .map(guard -> new Reduction.Check(
                        guard, guard.parts().stream().map(Formula::expanded).toList()))
                .toList();
        isCounting = model.isCountable();
    }

    void run() {
        boolean isLoose = inspector.startsOnContinuum();
        if (isLoose && !blocks.canBeRigid()) {
            return;
        }
        restart(Vectors.unknown(model.unknowns().size()), new BitSet())
                .ifPresent(root -> leave(branch(root, new BitSet(), 1)));
        for (boolean isNearest = true; !byBound.isEmpty(); isNearest = !isNearest) {
            boolean isCrowded =
                    (long) byBound.size() * (equations.size() + model.unknowns().size()) > MOST_HELD;
            Branch next = isNearest && !isCrowded ? byBound.first() : byAge.last();
            next = next.bound > harvest.cutoff() ? byBound.first() : next;
            byBound.remove(next);
            byAge.remove(next);
            dive(next);
        }
        harvest.raiseFloor(Double.POSITIVE_INFINITY);
        countComplex();
    }

    private Optional<Reduction> restart(double[] known, BitSet spent) {
        List<Polynomial> left = IntStream.range(0, equations.size())
                .filter(i -> !spent.get(i))
                .mapToObj(equations::get)
                .toList();
        return Reduction.of(model.unknowns(), left, checks, known);
    }

    private Branch branch(Reduction state, BitSet spent, double share) {
        return new Branch(state, spent, model.layout().leastDistance(Vectors.realPart(state.known())), share, serial++);
    }

    private void leave(Branch branch) {
        byBound.add(branch);
        byAge.add(branch);
    }

    private void dive(Branch from) {
        Branch branch = from;
        while (true) {
            harvest.raiseFloor(Math.min(branch.bound, byBound.isEmpty() ? branch.bound : byBound.first().bound));
            effort.report(Stage.CONSTRUCTING, 0);
            List<Branch> children = children(branch);
            if (children.isEmpty()) {
                effort.finish(branch.share);
                return;
            }
            branch = Collections.min(children, Comparator.comparingDouble(Branch::bound));
            boolean goesOn = branch.bound <= harvest.cutoff();
            for (Branch child : children) {
                if (child.serial != branch.serial || !goesOn) {
                    leave(child);
                }
            }
            if (!goesOn) {
                return;
            }
        }
    }

    /** The real branches from a real one. */
    private List<Branch> children(Branch branch) {
        Reduction state = branch.state;
        if (state.unknownsLeft().length == 0) {
            leaves++;
            fruitlessTicks = 0;
            inspector.offer(Vectors.realPart(state.known()));
            return List.of();
        }
        fruitlessTicks += spendOn(state);
        if (fruitlessTicks > MOST_FRUITLESS_TICKS) {
            throw new Halt(
                    Summary.Stop.WORK_LIMIT, "The search gave up after too many branches in a row with no solution.");
        }
        List<Sprout> sprouts = closedForm(state, branch.spent).orElseGet(() -> byHomotopy(branch));
        sprouts.stream().filter(sprout -> !sprout.isReal).forEach(this::leaveComplex);
        List<Sprout> real = sprouts.stream().filter(Sprout::isReal).toList();
        List<Branch> children = new ArrayList<>();
        for (Sprout sprout : real) {
            effort.budget.check();
            sprout.state.get().ifPresent(child -> children.add(branch(child, sprout.spent, 0)));
        }
        children.replaceAll(child -> new Branch(
                child.state,
                child.spent,
                Math.max(child.bound, branch.bound),
                branch.share / children.size(),
                child.serial));
        return children;
    }

    private long spendOn(Reduction state) {
        long ticks = 5 + state.equationsLeft() + model.unknowns().size() / 2;
        effort.budget.spend(1);
        effort.spend(ticks);
        return ticks;
    }

    /** The branches of the next step, unless that needs a homotopy. There are none if no root here is isolated. */
    private Optional<List<Sprout>> closedForm(Reduction state, BitSet spent) {
        int[] unconstrained = state.unconstrained();
        if (Arrays.stream(unconstrained).anyMatch(i -> model.unknowns().get(i).isGeometric())) {
            return Optional.empty();
        }
        Optional<Reduction.Choice> choice = unconstrained.length > 0
                ? Optional.of(new Reduction.Choice(unconstrained[0], List.of(Complex.ONE)))
                : state.choice();
        return choice.map(made -> made.values().stream()
                .map(value -> new Sprout(() -> state.with(made.unknown(), value), spent, value.im() == 0))
                .toList());
    }

    private List<Sprout> byHomotopy(Branch branch) {
        Optional<Blocks.Solved> solved = blocks.solve(branch.state, branch.spent, branch.share, this::preview);
        if (solved.isEmpty()) {
            probe(branch.state.completedBy(model.drawn()));
            return List.of();
        }
        tally.add(solved.get().roots());
        solved.get().nearContinua(branch.state.completedBy(model.drawn())).forEach(this::probe);
        return sprouts(solved.get());
    }

    private void probe(double[] near) {
        if (probes++ < MOST_PROBES) {
            inspector.probe(near);
        }
    }

    private List<Sprout> sprouts(Blocks.Solved solved) {
        return solved.roots().isolated().stream()
                .map(root -> new Sprout(
                        () -> restart(solved.known(root), solved.spent()), solved.spent(), Vectors.isReal(root)))
                .toList();
    }

    /** Offers the nearest way on from a real root that turned up while its block is still being completed. */
    private void preview(double[] known, BitSet spent) {
        Optional<Reduction> next = restart(known, spent);
        while (next.isPresent() && next.get().unknownsLeft().length > 0) {
            next = closedForm(next.get(), spent).orElse(List.of()).stream()
                    .filter(Sprout::isReal)
                    .flatMap(sprout -> sprout.state.get().stream())
                    .min(Comparator.comparingDouble(child -> branch(child, spent, 0).bound));
        }
        next.ifPresent(leaf -> inspector.offer(Vectors.realPart(leaf.known())));
    }

    private void leaveComplex(Sprout sprout) {
        isCounting &= complex.size() < MOST_COMPLEX_BRANCHES;
        if (isCounting) {
            complex.push(sprout);
        }
    }

    /** The real solutions are all sent by now, so running out of time here only loses the count. */
    private void countComplex() {
        long allowed = 2 * effort.ticks() + MOST_COUNTING_TICKS;
        try {
            while (isCounting && !complex.isEmpty()) {
                Sprout sprout = complex.pop();
                sprout.state.get().ifPresent(state -> count(state, sprout.spent));
                isCounting &= effort.ticks() <= allowed;
                effort.budget.check();
            }
        } catch (BudgetExhausted exhausted) {
            isCounting = false;
        }
        if (isCounting) {
            tally.count(leaves);
        }
    }

    private void count(Reduction state, BitSet spent) {
        if (state.unknownsLeft().length == 0) {
            leaves++;
            return;
        }
        spendOn(state);
        closedForm(state, spent)
                .or(() -> blocks.solve(state, spent, 0, (known, used) -> {}).map(solved -> {
                    isCounting &= solved.roots().evidence().isPresent();
                    return sprouts(solved);
                }))
                .orElse(List.of())
                .forEach(this::leaveComplex);
    }
}
