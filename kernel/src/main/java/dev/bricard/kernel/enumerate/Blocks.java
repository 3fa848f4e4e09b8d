package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Guard;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.homotopy.Completion;
import dev.bricard.kernel.enumerate.homotopy.Crew;
import dev.bricard.kernel.enumerate.homotopy.RootBound;
import dev.bricard.kernel.enumerate.homotopy.RootStore;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.enumerate.plan.Decomposition;
import dev.bricard.kernel.enumerate.plan.Reduction;
import dev.bricard.kernel.work.Workers;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves the next block of a branch on which nothing more can be constructed. */
final class Blocks {
    private static final int MOST_REMEMBERED = 256;
    private static final int MOST_SAMPLES = 12;
    /** A block with no more roots than this is complete before a real path would have helped. */
    private static final double FEW_ROOTS = 5000;

    /**
     * @param before the complex vector of what was known before the block
     * @param spent the model's equations that have been solved by homotopy, this block's included
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Solved(List<Integer> unknowns, double[] before, BitSet spent, Roots roots) {
        double[] known(double[] root) {
            return with(before, unknowns, root);
        }

        /** A few real points near the continua that paths ran into, with all else as in a figure. */
        List<double[]> nearContinua(double[] figure) {
            return roots.onContinua().stream()
                    .sorted(Comparator.comparingDouble(
                            point -> Vectors.gap(point, Vectors.toComplex(Vectors.realPart(point)))))
                    .limit(MOST_SAMPLES)
                    .map(point -> Vectors.realPart(with(Vectors.toComplex(figure), unknowns, point)))
                    .toList();
        }
    }

    private final Model model;
    private final List<Polynomial> equations;
    private final Set<Integer> witnessed;
    private final RootStore store;
    private final Workers workers;
    private final Effort effort;
    /** Branches that differ only elsewhere meet the same block again. */
    private final Map<List<Object>, Roots> remembered = new HashMap<>();

    Blocks(Planned planned, RootStore store, Workers workers, Effort effort) {
        model = planned.model();
        equations = model.polynomials();
        witnessed = planned.planner().independent();
        this.store = store;
        this.workers = workers;
        this.effort = effort;
    }

    private static double[] with(double[] known, List<Integer> unknowns, double[] root) {
        double[] more = known.clone();
        for (int i = 0; i < unknowns.size(); i++) {
            Complex.read(root, i).write(more, unknowns.get(i));
        }
        return more;
    }

    /** Whether the equations, on the sides drawn, are as many as the unknowns in general position. */
    boolean canBeRigid() {
        double[] known = Vectors.unknown(model.unknowns().size());
        IntStream.range(0, model.unknowns().size())
                .filter(model::isSign)
                .forEach(i -> Complex.of(model.unknowns().get(i).drawn()).write(known, i));
        return independent(substituted(known), new BitSet()).size()
                == unknownsIn(known).size();
    }

    private List<Polynomial> substituted(double[] known) {
        return equations.stream()
                .map(equation -> equation.substitute(i -> Double.isNaN(known[2 * i])
                                ? Polynomial.variable(i)
                                : Polynomial.of(Complex.read(known, i)))
                        .withoutNoise(Guard.NOTHING))
                .toList();
    }

    private static List<Integer> unknownsIn(double[] known) {
        return IntStream.range(0, known.length / 2)
                .filter(i -> Double.isNaN(known[2 * i]))
                .boxed()
                .toList();
    }

    /** Those that were independent at the witness go first: others may depend on them only where they hold. */
    private List<Integer> independent(List<Polynomial> left, BitSet spent) {
        List<Integer> order = candidates(left, spent)
                .sorted(Comparator.comparing(i -> !witnessed.contains(i)))
                .toList();
        double[] point = Vectors.random(model.unknowns().size(), 1, new SplittableRandom(1));
        return Decomposition.independent(left, order, Vectors.toComplex(point));
    }

    private static Stream<Integer> candidates(List<Polynomial> left, BitSet spent) {
        return IntStream.range(0, left.size())
                .filter(i -> !spent.get(i) && !left.get(i).isConstant())
                .boxed();
    }

    /**
     * Empty if the branch has too few independent equations for any root to be isolated.
     *
     * @param share of the whole search
     * @param preview hears of real roots before the block is complete, each with the equations that it meets
     */
    Optional<Solved> solve(Reduction state, BitSet spent, double share, BiConsumer<double[], BitSet> preview) {
        int freedoms = state.unknownsLeft().length;
        if (state.equationsLeft() < freedoms || state.unconstrained().length > 0) {
            return Optional.empty();
        }
        double[] known = state.known();
        List<Polynomial> left = substituted(known);
        List<Integer> chosen = independent(left, spent);
        if (chosen.size() < unknownsIn(known).size()) {
            return Optional.empty();
        }
        Decomposition.Block first =
                Decomposition.of(left, chosen, model.unknowns().size()).get(0);
        Solved solved = solve(BlockSystem.of(model, first, List.of(), known), known, spent, share, preview);
        if (state.equationsLeft() == freedoms
                || (solved.roots.onContinua().isEmpty()
                        && solved.roots.evidence().isPresent())) {
            return Optional.of(solved);
        }
        // The equations that were left out may cut isolated roots from a continuum.
        List<Integer> surplus =
                candidates(left, spent).filter(i -> !chosen.contains(i)).toList();
        Decomposition.Block all = new Decomposition.Block(unknownsIn(known), chosen);
        return Optional.of(solve(BlockSystem.of(model, all, surplus, known), known, spent, share, preview));
    }

    private Solved solve(
            BlockSystem block, double[] known, BitSet before, double share, BiConsumer<double[], BitSet> preview) {
        BitSet spent = (BitSet) before.clone();
        spent.or(block.spent());
        List<Object> key = List.of(block.family(), block.member());
        Roots roots = remembered.get(key);
        if (roots == null) {
            roots = complete(
                    block,
                    Vectors.isReal(known),
                    share,
                    root -> preview.accept(with(known, block.unknowns(), root), spent));
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(key, roots);
            }
        }
        return new Solved(block.unknowns(), known, spent, roots);
    }

    private Roots complete(BlockSystem block, boolean isReal, double share, Consumer<double[]> early) {
        boolean isLong = isReal && !store.knows(block.family()) && RootBound.of(block.family()) > FEW_ROOTS;
        Optional<Scout> scout = isLong ? Optional.of(new Scout(model, block, effort, early)) : Optional.empty();
        scout.ifPresent(Scout::keepUp);
        int size = block.unknowns().size();
        Crew crew = new Crew(workers, effort.budget, new Crew.Heartbeat() {
            @Override
            public void followed(int paths) {
                effort.spend(paths * (20L + size * size / 2));
                scout.ifPresent(Scout::keepUp);
            }

            @Override
            public void beat(Crew.Task task, long done, long total) {
                double part = (double) done / Math.max(1, total);
                double fraction = switch (task) {
                    case MONODROMY -> 0.6 * part;
                    case TRACE_TEST -> 0.6 + 0.2 * part;
                    case TRACKING -> 0.8 + 0.2 * part;
                };
                effort.report(Stage.valueOf(task.name()), share * fraction);
            }
        });
        return Completion.solve(block.family(), block.member(), store, crew, isReal ? early : root -> {});
    }
}
