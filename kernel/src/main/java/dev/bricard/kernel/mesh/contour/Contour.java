package dev.bricard.kernel.mesh.contour;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Flatness;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Polygons for a set of the plane. */
public final class Contour {
    /** A box whose sides are this share of the tolerance is within it of any boundary that it holds. */
    private static final double FINEST = 0.5;

    private Contour() {}

    /**
     * The polygons for a set that lies within the patch's box.
     *
     * @param grid a decimal one
     * @param tolerance how far from a curve the line that stands for it may be
     */
    public static GridRegion of(
            Patch set, RoundingMode mode, Grid grid, double tolerance, Effort effort, DoubleConsumer progress) {
        StepLattice lattice = StepLattice.around(set.box(), grid);
        Flatness flatness = new Flatness(tolerance, FINEST * tolerance, FINEST * tolerance);
        Subdivision cells = new Subdivision(set.formula(), lattice, effort);
        cells.refine(flatness, done -> progress.accept(0.6 * done));
        Clipping clipping = new Clipping(lattice, grid, mode);
        List<Cell> leaves =
                cells.root().leaves().stream().filter(leaf -> !leaf.isOutside()).toList();
        List<List<ExactPoint>> rings =
                effort.map(leaves, (unused, leaf) -> clipping.rings(leaf, effort.budget())).stream()
                        .flatMap(List::stream)
                        .toList();
        progress.accept(0.7);
        return ExactRegion.union(rings, grid, effort.budget()).round(mode, effort.budget());
    }
}
