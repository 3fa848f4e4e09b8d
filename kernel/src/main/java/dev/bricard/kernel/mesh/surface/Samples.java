package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Points of the curved faces as they first were. Each stays near the triangle that holds it, through every edit. */
final class Samples {
    private static final int END = -1;

    private final Surface surface;
    private final ToDoubleFunction<Vec3> tolerance;
    private final int firstVertex;

    /** The centroid of each triangle, and then each vertex once it has been removed. */
    private final Vec3[] points;

    private final double[] tolerances;
    private final int[] first;
    private final int[] next;

    Samples(Surface surface, ToDoubleFunction<Vec3> tolerance) {
        this.surface = surface;
        this.tolerance = tolerance;
        firstVertex = surface.triangles().count();
        points = new Vec3[firstVertex + surface.triangles().pointCount()];
        tolerances = new double[points.length];
        next = new int[points.length];
        first = new int[firstVertex];
        Arrays.fill(first, END);
        for (int t = 0; t < firstVertex; t++) {
            if (surface.triangles().exists(t) && !surface.face(t).flat()) {
                define(t, surface.shape(t).centroid());
                hand(t, t);
            }
        }
    }

    /**
     * Hands the samples of some triangles over to what an edit will make of them, unless one would be too far away.
     *
     * @param shapes the new shape of each, or null for one that goes
     * @param vertex one that the edit removes, or -1
     * @param share how much of each tolerance may be used
     */
    boolean follow(int[] triangles, @Nullable Triangle[] shapes, int vertex, double share) {
        if (areFlat(triangles)) {
            return true;
        }
        // Pairs of a sample and the triangle that it will go to.
        IntList moves = new IntList();
        if (vertex >= 0) {
            define(firstVertex + vertex, surface.triangles().point(vertex));
            if (!plan(firstVertex + vertex, 0, triangles, shapes, share, moves)) {
                return false;
            }
        }
        for (int i = 0; i < triangles.length; i++) {
            for (int sample = first[triangles[i]]; sample != END; sample = next[sample]) {
                if (!plan(sample, i, triangles, shapes, share, moves)) {
                    return false;
                }
            }
        }
        for (int triangle : triangles) {
            first[triangle] = END;
        }
        for (int i = 0; i < moves.size(); i += 2) {
            hand(moves.get(i), moves.get(i + 1));
        }
        return true;
    }

    private boolean areFlat(int[] triangles) {
        for (int triangle : triangles) {
            if (!surface.face(triangle).flat()) {
                return false;
            }
        }
        return true;
    }

    /** A flat triangle takes no sample: it would vouch for the rim of a hole that has moved in under it. */
    private boolean plan(
            int sample, int start, int[] triangles, @Nullable Triangle[] shapes, double share, IntList moves) {
        for (int step = 0; step < triangles.length; step++) {
            int i = (start + step) % triangles.length;
            Triangle shape = shapes[i];
            if (shape != null
                    && (!surface.face(triangles[i]).flat() || Double.isInfinite(share))
                    && shape.isWithin(share * tolerances[sample], points[sample])) {
                moves.add(sample);
                moves.add(triangles[i]);
                return true;
            }
        }
        return false;
    }

    private void define(int sample, Vec3 point) {
        points[sample] = point;
        tolerances[sample] = tolerance.applyAsDouble(point);
    }

    private void hand(int sample, int triangle) {
        next[sample] = first[triangle];
        first[triangle] = sample;
    }
}
