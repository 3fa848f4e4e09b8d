package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.query.Effort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mesh with its vertices rounded. Where the nearest coordinates break it, the vertices at fault try others nearby.
 *
 * @param exactForm see {@link Spacing}
 * @param faults those that are left, if no sound choice was found
 */
public record Snapping(Mesh exactForm, List<Inspection.Fault> faults) {
    private static final int MOST_ROUNDS = 24;

    /** After so many rounds with no fewer faults, more are unlikely to help. */
    private static final int PATIENCE = 8;

    private static final long SEED = 1;

    public static Snapping nearest(Mesh mesh, Spacing spacing, Effort effort) {
        Mesh rounded = mesh.map(spacing::round);
        return new Snapping(rounded, faults(mesh, rounded, triangle -> true, effort));
    }

    /** Rounds again the corners of faulty triangles in {@code mesh}, each shifted at random by up to half the gap. */
    public Snapping mended(Mesh mesh, Spacing spacing, double gap, Effort effort) {
        SplittableRandom random = new SplittableRandom(SEED);
        Snapping current = this;
        int fewest = faults.size();
        for (int round = 0, stalled = 0; fewest > 0 && round < MOST_ROUNDS && stalled < PATIENCE; round++) {
            BitSet shaken = new BitSet();
            for (Inspection.Fault fault : current.faults) {
                for (int place = 0; place < 3; place++) {
                    shaken.set(mesh.corner(fault.first(), place));
                    shaken.set(mesh.corner(fault.second(), place));
                }
            }
            List<Vec3> points = new ArrayList<>(current.exactForm.vertices());
            shaken.stream().forEach(vertex -> {
                Vec3 shift = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
                points.set(vertex, spacing.round(mesh.vertices().get(vertex).plus(shift.times(gap / 2))));
            });
            Mesh rounded = mesh.with(points);
            IntPredicate moved = t ->
                    shaken.get(mesh.corner(t, 0)) || shaken.get(mesh.corner(t, 1)) || shaken.get(mesh.corner(t, 2));
            current = new Snapping(rounded, faults(mesh, rounded, moved, effort));
            stalled = current.faults.size() < fewest ? 0 : stalled + 1;
            fewest = Math.min(fewest, current.faults.size());
        }
        return current;
    }

    /** A small shell can turn inside out with no triangles crossing. Then each of its triangles is at fault. */
    private static List<Inspection.Fault> faults(Mesh mesh, Mesh rounded, IntPredicate suspect, Effort effort) {
        List<Inspection.Fault> faults = new ArrayList<>(Inspection.faults(rounded, suspect, effort));
        BitSet turned = new BitSet();
        new Shells(mesh).turnedIn(rounded).forEach(turned::set);
        IntStream.range(0, mesh.triangleCount())
                .filter(t -> turned.get(mesh.corner(t, 0)))
                .forEach(t -> faults.add(new Inspection.Fault(t, t)));
        return faults;
    }
}
