package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.DisjointSets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The connected pieces of a closed, manifold mesh. */
public final class Shells {
    private final Mesh mesh;

    /** For each vertex, the one that stands for its shell, and under whose number the shell's measures are kept. */
    private final int[] shells;

    private final double[] volumes;
    private final double[] areas;

    public Shells(Mesh mesh) {
        this.mesh = mesh;
        int count = mesh.vertices().size();
        DisjointSets joined = new DisjointSets(count);
        for (int t = 0; t < mesh.triangleCount(); t++) {
            joined.join(mesh.corner(t, 0), mesh.corner(t, 1));
            joined.join(mesh.corner(t, 0), mesh.corner(t, 2));
        }
        shells = IntStream.range(0, count).map(joined::find).toArray();
        volumes = new double[count];
        areas = new double[count];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int shell = shellOf(t);
            volumes[shell] += mesh.coneVolume(t, mesh.vertices().get(shell));
            areas[shell] += mesh.normal(t).norm() / 2;
        }
    }

    /** The numbers of pieces, tunnels and voids of the solid within. A shell that faces inward bounds a void. */
    public List<Integer> betti() {
        int pieces = (int) Arrays.stream(volumes).filter(volume -> volume > 0).count();
        int voids = (int) Arrays.stream(volumes).filter(volume -> volume < 0).count();
        int eulerCharacteristic = mesh.vertices().size() - mesh.triangleCount() / 2;
        return List.of(pieces, pieces + voids - eulerCharacteristic / 2, voids);
    }

    /** The mesh without the shells that are thinner than this, on average. */
    public Mesh withoutThinnerThan(double thickness) {
        return mesh.keeping(t -> 2 * Math.abs(volumes[shellOf(t)]) > thickness * areas[shellOf(t)]);
    }

    /** The vertices of the shells that face the other way in a moved copy of the mesh. */
    IntStream turnedIn(Mesh moved) {
        double[] after = new Shells(moved).volumes;
        return IntStream.range(0, shells.length)
                .filter(vertex -> Math.signum(volumes[shells[vertex]]) != Math.signum(after[shells[vertex]]));
    }

    private int shellOf(int triangle) {
        return shells[mesh.corner(triangle, 0)];
    }
}
