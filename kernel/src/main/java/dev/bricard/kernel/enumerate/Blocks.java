package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Guard;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.enumerate.plan.Choice;
import dev.bricard.kernel.enumerate.plan.Decomposition;
import dev.bricard.kernel.enumerate.plan.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solves the next block of a branch on which nothing more can be constructed. */
final class Blocks {
    private static final int MOST_REMEMBERED = 256;
    private static final int MOST_SAMPLES = 12;

    /**
     * A block's roots.
     *
     * @param next the branch that goes on from a root
     */
    record Solved(List<Integer> unknowns, Roots roots, Function<double[], Optional<Reduction>> next) {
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
    private final Set<Integer> witnessed;
    private final RootFinder finder;
    private final Effort effort;
    /** Branches that differ only elsewhere meet the same block again. */
    private final Map<List<Object>, Roots> remembered = new HashMap<>();

    Blocks(Planned planned, RootFinder finder, Effort effort) {
        model = planned.model();
        witnessed = planned.planner().independent();
        this.finder = finder;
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
        return independent(substituted(known), witnessed).size() == unknownsIn(known);
    }

    private List<Polynomial> substituted(double[] known) {
        return model.polynomials().stream()
                .map(equation -> equation.substitute(i -> Double.isNaN(known[2 * i])
                                ? Polynomial.variable(i)
                                : Polynomial.of(Complex.read(known, i)))
                        .withoutNoise(Guard.NOTHING))
                .toList();
    }

    private static long unknownsIn(double[] known) {
        return Arrays.stream(known).filter(Double::isNaN).count();
    }

    /** The preferred go first, since others may depend on them only where they hold. Then short ones, for small blocks. */
    private List<Integer> independent(List<Polynomial> equations, Set<Integer> preferred) {
        List<Integer> order = IntStream.range(0, equations.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !preferred.contains(i))
                        .thenComparing(i -> equations.get(i).variables().length))
                .toList();
        double[] point = Vectors.random(model.unknowns().size(), 1, new SplittableRandom(1));
        return Decomposition.independent(equations, order, Vectors.toComplex(point));
    }

    /**
     * Empty if the branch has too few independent equations for any root to be isolated.
     *
     * @param share of the whole search
     * @param preview hears of the branches from real roots before the block is complete
     */
    Optional<Solved> solve(Reduction state, double share, Consumer<Reduction> preview) {
        List<Polynomial> equations = state.equations();
        List<Integer> unknowns = Arrays.stream(state.unknownsLeft()).boxed().toList();
        effort.spend((long) equations.size() * equations.size() / 2);
        List<Integer> chosen = equations.size() < unknowns.size() ? List.of() : independent(equations, Set.of());
        if (chosen.size() < unknowns.size()) {
            return Optional.empty();
        }
        boolean isSquare = equations.size() == unknowns.size();
        Step step = new Step(state, share, preview);
        Solved solved = step.asWritten(isSquare).orElseGet(() -> {
            Decomposition.Block block = smallestFirst(equations, chosen);
            return step.asReduced(
                    block.unknowns(),
                    block.equations().stream().map(equations::get).toList());
        });
        return Optional.of(isSquare || isFinite(solved) ? solved : step.asReduced(unknowns, mixed(equations, chosen)));
    }

    /** If not, equations that were left out of the block may cut isolated roots from what it found. */
    private static boolean isFinite(Solved solved) {
        return solved.roots.onContinua().isEmpty();
    }

    /** A random mixture of the surplus is added to each chosen equation. An isolated root of them all stays isolated. */
    private static List<Polynomial> mixed(List<Polynomial> equations, List<Integer> chosen) {
        SplittableRandom random = new SplittableRandom(1);
        List<Polynomial> rows =
                new ArrayList<>(chosen.stream().map(equations::get).toList());
        IntStream.range(0, equations.size())
                .filter(i -> !chosen.contains(i))
                .forEach(i -> rows.replaceAll(row -> row.plus(Complex.of(random.nextGaussian()), equations.get(i))));
        return rows;
    }

    /** The smallest block that needs no other. */
    private Decomposition.Block smallestFirst(List<Polynomial> equations, List<Integer> chosen) {
        return Decomposition.of(equations, chosen, model.unknowns().size()).stream()
                .filter(block -> block.equations().stream()
                        .flatMapToInt(i -> Arrays.stream(equations.get(i).variables()))
                        .allMatch(block.unknowns()::contains))
                .min(Comparator.comparingInt(block -> block.unknowns().size()))
                .orElseThrow();
    }

    /** The solving of one block on one branch. */
    private final class Step {
        private final Reduction state;
        private final double[] known;
        private final double share;
        private final Consumer<Reduction> preview;

        Step(Reduction state, double share, Consumer<Reduction> preview) {
            this.state = state;
            this.share = share;
            this.preview = preview;
            known = state.known();
        }

        /** A framework keeps the shape that its root bound relies on. Linear equations are better substituted away. */
        Optional<Solved> asWritten(boolean isSquare) {
            List<Polynomial> left = substituted(known);
            List<Integer> chosen = state.hasSplit() ? List.of() : independent(left, witnessed);
            if (chosen.size() < unknownsIn(known)) {
                return Optional.empty();
            }
            Decomposition.Block block = smallestFirst(left, chosen);
            if (block.equations().stream().anyMatch(i -> left.get(i).degree() == 1)) {
                return Optional.empty();
            }
            // The construction starts afresh without the equations that a root meets: at a far one, they would seem to
            // fail.
            List<Polynomial> rest = IntStream.range(0, left.size())
                    .filter(i -> !block.equations().contains(i) && !left.get(i).isConstant())
                    .mapToObj(left::get)
                    .toList();
            boolean hasSurplus = rest.size() + block.equations().size() > chosen.size();
            return Optional.of(solve(
                            BlockSystem.asWritten(model, block, known),
                            root -> state.afresh(rest, with(known, block.unknowns(), root))))
                    .filter(solved -> !(isSquare && hasSurplus) || isFinite(solved));
        }

        Solved asReduced(List<Integer> unknowns, List<Polynomial> rows) {
            return solve(
                    BlockSystem.asReduced(model, unknowns, rows), root -> state.with(Choice.Way.to(unknowns, root)));
        }

        private Solved solve(BlockSystem block, Function<double[], Optional<Reduction>> next) {
            List<Object> key = List.of(block.family(), block.member());
            Roots roots = remembered.get(key);
            if (roots == null) {
                // Only a block that takes long is worth the previews.
                long began = effort.ticks();
                roots = finder.roots(block, share, root -> {
                    if (state.isReal() && effort.ticks() > began + Effort.PATIENCE) {
                        next.apply(root).ifPresent(preview);
                    }
                });
                if (remembered.size() < MOST_REMEMBERED) {
                    remembered.put(key, roots);
                }
            }
            return new Solved(block.unknowns(), roots, next);
        }
    }
}
