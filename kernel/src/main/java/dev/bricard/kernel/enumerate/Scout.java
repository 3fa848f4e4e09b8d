package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.form.Unknown;
import dev.bricard.kernel.enumerate.homotopy.RealPath;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.enumerate.plan.Reparametrisation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds some real roots of a block, with no claim about the others: on the real path through the drawing, and on paths
 * from other branches of the block's reparametrised plan.
 */
record Scout(Model model, int paths, Effort effort) implements RootFinder {
    @Override
    public Roots roots(BlockSystem block, double share, Consumer<double[]> early) {
        List<Unknown> unknowns =
                block.unknowns().stream().map(model.unknowns()::get).toList();
        List<Polynomial> equations = block.equations();
        Reparametrisation plan = Reparametrisation.of(unknowns, equations);
        SplittableRandom random = new SplittableRandom(paths);
        double[] drawn = unknowns.stream().mapToDouble(Unknown::drawn).toArray();
        PointSet roots = new PointSet(1e-6);
        for (int path = 0; path < paths; path++) {
            effort.report(Stage.REAL_PATHS, 0);
            double[] figure = roots.size() == 0 ? drawn : roots.get(random.nextInt(roots.size()));
            double[] start = path == 0 ? figure : plan.otherBranch(unknowns, equations, figure, random);
            RealPath.through(RealSystem.of(equations), start, random, effort.budget)
                    .forEach(roots::add);
            effort.spend(30L * unknowns.size() * unknowns.size());
        }
        return new Roots(
                roots.points().stream().map(Vectors::toComplex).toList(), List.of(), Optional.empty(), Map.of());
    }
}
