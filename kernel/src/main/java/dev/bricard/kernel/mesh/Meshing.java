package dev.bricard.kernel.mesh;

import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Shells;
import dev.bricard.kernel.mesh.surface.Spacing;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A mesh, and what is known of it.
 *
 * @param mesh each coordinate is the float, or the double nearest to the decimal, that the spacing gives
 * @param tolerance that to which curved faces were followed, or 0 for a mesh of steps
 * @param gap for an inner or an outer mesh, a proven bound of the volume between it and the solid
 * @param certified the Betti numbers of the solid, if they were asked for and could be proved
 * @param coarse whether a limit kept the mesh from being as fine as the default asks
 */
public record Meshing(
        Mesh mesh,
        Spacing spacing,
        double tolerance,
        OptionalDouble gap,
        Optional<List<Integer>> certified,
        boolean coarse) {
    /** The numbers of pieces, tunnels and voids that the mesh bounds. */
    public List<Integer> betti() {
        return new Shells(mesh).betti();
    }

    /** Whether the solid is proved to have other Betti numbers. */
    public boolean differs() {
        return certified.isPresent() && !certified.get().equals(betti());
    }
}
