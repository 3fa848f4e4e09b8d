package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.form.Unknown;
import dev.bricard.kernel.enumerate.homotopy.RealPath;
import dev.bricard.kernel.enumerate.plan.Reparametrisation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds real roots of a large block while it is being completed: first on the real path through the drawing, and then
 * on paths from other branches of the block's reparametrised plan.
 */
final class Scout {
    private static final int MOST_PATHS = 200;
    /** The ticks of the whole search for each path, when all the solutions are wanted anyway. */
    private static final long SELDOM = 4 * Effort.PATIENCE;

    private static final long OFTEN = Effort.PATIENCE / 10;

    private final List<Unknown> unknowns;
    private final List<Polynomial> equations;
    private final RealSystem system;
    private final Reparametrisation plan;
    private final Effort effort;
    private final Consumer<double[]> found;
    private final SplittableRandom random = new SplittableRandom(1);
    /** The drawing, and then the roots. */
    private final PointSet figures = new PointSet(1e-6);

    private long due;
    private int paths;

    /** @param found hears of each root, as a complex vector */
    Scout(Model model, BlockSystem block, Effort effort, Consumer<double[]> found) {
        unknowns = block.unknowns().stream().map(model.unknowns()::get).toList();
        equations = block.equations();
        system = RealSystem.of(equations);
        plan = Reparametrisation.of(unknowns, equations);
        this.effort = effort;
        this.found = found;
        figures.add(unknowns.stream().mapToDouble(Unknown::drawn).toArray());
        due = effort.ticks();
    }

    /** Follows the paths that are due. */
    void keepUp() {
        for (; paths < MOST_PATHS && effort.ticks() >= due; paths++) {
            due += effort.wantsOnlyAFew() ? OFTEN : SELDOM;
            effort.report(Stage.REAL_PATHS, 0);
            double[] figure = figures.get(random.nextInt(figures.size()));
            double[] start = paths == 0 ? figure : plan.otherBranch(unknowns, equations, figure, random);
            for (double[] root : RealPath.through(system, start, random, effort.budget)) {
                figures.add(root);
                found.accept(Vectors.toComplex(root));
            }
        }
    }
}
