package dev.bricard.kernel.mesh.step;

import dev.bricard.kernel.interval.Outward;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Facet;
import dev.bricard.kernel.mesh.cell.Flatness;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.cell.Wireframe;
import dev.bricard.kernel.mesh.surface.Face;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Simplifier;
import dev.bricard.kernel.mesh.surface.Spacing;
import dev.bricard.kernel.mesh.surface.Surface;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * A mesh of steps.
 *
 * @param exactForm see {@link Spacing}
 * @param gap a proven bound of the volume between the mesh and the solid
 */
public record Steps(Mesh exactForm, double gap) {
    /** Planes this share of a step apart decide nearly every cube that the surface itself would. */
    private static final double THICKNESS = 0.5;

    /** The mesh inside the solid, or else round it. The solid must lie within the patch's box. */
    public static Steps of(Patch solid, boolean inner, Spacing spacing, Effort effort, DoubleConsumer progress) {
        GridLattice lattice = new GridLattice(solid, spacing);
        Flatness flatness = new Flatness(THICKNESS * spacing.step().doubleValue(), 0, 0);
        Subdivision cells = new Subdivision(solid.formula(), lattice, effort);
        cells.refine(flatness, done -> progress.accept(0.4 * done));
        Cell root = cells.root();
        Constant doubtful = Constant.of(!inner);
        double doubt = new Voxels(lattice, doubtful).decide(root, effort);
        progress.accept(0.5);
        double changed = new Contacts(root, lattice, doubtful).remove(new Wireframe(boundary(root)), effort.budget());
        Surface surface = surface(boundary(root), lattice, effort.budget());
        progress.accept(0.7);
        // All faces are flat, and products of exact forms do not round, so no point of the surface moves.
        new Simplifier(surface, point -> 0, 0).run(effort.budget(), effort.workers());
        return new Steps(surface.toMesh(), Outward.addUp(doubt, changed));
    }

    private static List<Facet> boundary(Cell root) {
        return Facet.of(root, (below, above) -> below.isInside() != above.isInside());
    }

    private static Surface surface(List<Facet> facets, GridLattice lattice, Budget budget) {
        Wireframe wireframe = new Wireframe(facets);
        Surface surface = new Surface();
        for (int vertex = 0; vertex < wireframe.size(); vertex++) {
            int[] planes = wireframe.planes(vertex);
            surface.addPoint(new Vec3(
                    lattice.exactForm(0, planes[0]), lattice.exactForm(1, planes[1]), lattice.exactForm(2, planes[2])));
        }
        // Neighbours that face along the same axis lie in one plane.
        List<Face> faces = List.of(new Face(0, true), new Face(1, true), new Face(2, true));
        for (Facet facet : facets) {
            budget.check();
            int[] corners = wireframe.triangles(facet);
            int second = facet.below().isInside() ? 1 : 2;
            for (int i = 0; i < corners.length; i += 3) {
                surface.add(corners[i], corners[i + second], corners[i + 3 - second], faces.get(facet.axis()));
            }
        }
        return surface;
    }
}
