package dev.bricard.kernel.mesh.contour;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Flatness;
import dev.bricard.kernel.mesh.cell.Planes;
import dev.bricard.kernel.mesh.cell.Sides;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Polygons for a set of the plane. */
public final class Contour {
    /** A curve's own box may be this many times as large as the tolerance before it is too small to cut. */
    private static final double FINEST = 0.5;

    private Contour() {}

    /**
     * The polygons for a set that lies within the patch's box. If that has three dimensions, they are for its part in
     * the plane z = 0, which takes in the faces that lie there.
     *
     * @param grid a decimal one
     * @param tolerance how far from a curve the line that stands for it may be
     */
    public static GridRegion of(
            Patch set, RoundingMode mode, Grid grid, double tolerance, Effort effort, DoubleConsumer progress) {
        StepLattice lattice = StepLattice.around(set.box(), grid);
        Flatness flatness = new Flatness(tolerance, FINEST * tolerance, FINEST * tolerance);
        Subdivision cells =
                Subdivision.of(closed(set.formula()), lattice, flatness, effort, done -> progress.accept(0.6 * done));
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

    /** In the plane z = 0, a closed set holds what it holds just above and what it holds just below. */
    private static Formula closed(Formula formula) {
        Planes planes = new Planes();
        if (formula.leaves().stream().allMatch(leaf -> riseFromZero(leaf, planes) == 0)) {
            return formula;
        }
        return Junction.of(
                false,
                List.of(1, -1),
                side -> formula.map(leaf -> {
                    int rise = side * riseFromZero(leaf, planes);
                    return rise == 0 ? leaf : Constant.of((rise < 0) != Sides.isNegated(leaf));
                }));
    }

    /** The sign of a leaf's atom above the plane z = 0 if that plane is its surface, and otherwise 0. */
    private static int riseFromZero(Leaf leaf, Planes planes) {
        return planes.of(leaf)
                .filter(plane -> plane.constant().signum() == 0
                        && plane.normal().get(0).signum() == 0
                        && plane.normal().get(1).signum() == 0)
                .map(plane -> plane.normal().get(2).signum())
                .orElse(0);
    }
}
