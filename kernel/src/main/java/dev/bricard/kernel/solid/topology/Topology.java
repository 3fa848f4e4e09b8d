package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.List;
import java.util.Optional;

/**
 * The homotopy type of a set.
 *
 * @param betti one number for each dimension of space, modulo 2, which in up to three dimensions is no different. If not
 *     certified, they are an estimate: a cell with no proof is judged by a few of its points, and where those disagree,
 *     only what holds both with and without it is counted. There are none if the budget ran out before the first estimate
 * @param complex present if certified
 */
public record Topology(boolean certified, List<Integer> betti, Optional<Complex> complex, Ending ending) {
    /** A first attempt gets this share of the memory, so that a search which is cut short has an estimate to give. */
    private static final int FIRST_SHARE = 32;

    private static final double DEFAULT_FINEST_SHARE = 0x1p-20;
    private static final double GOLDEN_RATIO = 0.6180339887498949;
    private static final double SILVER_RATIO = 0.41421356237309503;

    /**
     * A regular cell complex of the same homotopy type as the set.
     *
     * @param vertices for each vertex, a box in which the set is contractible
     * @param cells the edges, then the faces, and so on: each as the places of its sides in the list before
     */
    public record Complex(List<Box> vertices, List<List<List<Integer>>> cells) {}

    /** The formula must be false outside the patch's box. Progress gives the best estimate so far. */
    public static Topology of(Patch whole, Precision precision, Effort effort, Progress<Topology> progress) {
        Topology best = new Topology(false, List.of(), Optional.empty(), Ending.FINISHED);
        try {
            Effort first = effort.withMemoryShare(FIRST_SHARE);
            best = attempt(whole, precision, first, part(progress, 0, 0.2, best));
            return best.ending == Ending.MEMORY_LIMIT
                    ? attempt(whole, precision, effort, part(progress, 0.2, 1, best))
                    : best;
        } catch (BudgetExhausted exhausted) {
            return new Topology(false, best.betti, Optional.empty(), Ending.of(exhausted));
        }
    }

    private static Progress<Long> part(Progress<Topology> progress, double from, double to, Topology soFar) {
        return (fraction, cells) -> progress.report(from + (to - from) * fraction, soFar);
    }

    private static Topology attempt(Patch whole, Precision precision, Effort effort, Progress<Long> progress) {
        Box root = inGeneralPosition(whole.box());
        double finest = precision.resolution() > 0 ? precision.finest(root) : DEFAULT_FINEST_SHARE * root.longestSide();
        Decomposition decomposition = new Decomposition(root, finest, effort, progress);
        DualComplex complex = decomposition.run(whole.formula());
        complex.collapse();
        return new Topology(
                decomposition.isProved(),
                complex.betti(effort.budget()),
                decomposition.isProved() ? Optional.of(complex.export()) : Optional.empty(),
                decomposition.ending());
    }

    /** A larger box, by irrational shares, so that no cut is tangent to a surface or passes through a corner. */
    private static Box inGeneralPosition(Box box) {
        return Box.of(box.dimension(), axis -> {
            double unit = box.width(axis) / 16 + 64 * Math.ulp(box.side(axis).magnitude());
            return new Interval(
                    box.lo(axis) - unit * (1 + (axis + 1) * GOLDEN_RATIO % 1),
                    box.hi(axis) + unit * (1 + (axis + 1) * SILVER_RATIO % 1));
        });
    }
}
