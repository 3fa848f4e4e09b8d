package dev.bricard.kernel.mesh;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.carve.Carving;
import dev.bricard.kernel.mesh.cell.Flatness;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.surface.Face;
import dev.bricard.kernel.mesh.surface.Surface;
import dev.bricard.kernel.solid.query.Effort;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The surface of a solid as it was carved, before it is simplified and rounded.
 *
 * @param normals see {@link Carving#normals}
 * @param cells how many boxes the boundary crossed
 */
record Draft(Surface surface, Map<Face, Map<Integer, Vec3>> normals, double tolerance, int cells) {
    /** A chord strays from a surface by a quarter of the distance between the planes at worst, and mostly by far less. */
    private static final double THICKNESS = 6;

    private static final double FINEST_HIDDEN = 16;
    private static final double SNAP = 1e-6;

    /** Refines the subdivision as far as it needs. The {@code gap} is that between neighbouring coordinates of the file. */
    static Draft of(Subdivision cells, double tolerance, double gap, Effort effort, DoubleConsumer progress) {
        Flatness flatness = new Flatness(THICKNESS * tolerance, 2 * tolerance, FINEST_HIDDEN * tolerance);
        cells.refine(flatness, done -> progress.accept(done / 2));
        double snap = Math.min(
                Math.min(gap, tolerance / 16),
                SNAP * cells.lattice().box(cells.root().block()).longestSide());
        double parting = Math.max(tolerance / 2, 3 * gap);
        Carving carving = new Carving(cells, tolerance, snap, parting, effort, done -> progress.accept((1 + done) / 2));
        return new Draft(
                carving.surface(),
                carving.normals(),
                tolerance,
                cells.undecided().size());
    }
}
