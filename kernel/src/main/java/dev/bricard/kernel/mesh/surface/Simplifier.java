package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Removes the vertices that a surface does not need, each by merging it into a neighbour, so that those which stay do
 * not move. A vertex on a crease merges only along it, and a corner stays. Flat faces keep their shape exactly.
 */
public final class Simplifier {
    /** Shares of the tolerance. The merges that cost least go first, which straightens edges before any can be worn. */
    private static final double[] STAGES = {1 / 32.0, 1};

    private static final int MOST_PASSES = 400;
    private static final double COSINE_TO_FACE = 0.6;
    private static final double COSINE_TO_SELF = 0.95;

    /** Four points on a circle must not flip back and forth. */
    private static final double DELAUNAY_SLACK = 1e-6;

    private final Surface surface;
    private final Simplices triangles;
    private final Samples samples;
    private final double speck;
    private final double slender;
    private final BitSet waiting = new BitSet();
    private double share;

    /**
     * Prepares to simplify a surface in place.
     *
     * @param tolerance how far from a point of a curved face the result may pass
     * @param speck edges and heights below this would not survive rounding, and go even if they are features
     */
    public Simplifier(Surface surface, ToDoubleFunction<Vec3> tolerance, double speck) {
        this.surface = surface;
        this.triangles = surface.triangles();
        this.samples = new Samples(surface, tolerance);
        this.speck = speck;
        this.slender = 2 * speck;
    }

    public void run(Budget budget) {
        for (double stage : STAGES) {
            share = stage;
            waiting.set(0, triangles.pointCount());
            for (int pass = 0; pass < MOST_PASSES && !waiting.isEmpty(); pass++) {
                pass(budget);
            }
        }
    }

    /** The neighbours of an edit wait for the next pass, so that triangles grow evenly and no vertex gathers many. */
    private void pass(Budget budget) {
        int[] due = waiting.stream().toArray();
        waiting.clear();
        for (int vertex : due) {
            if (!waiting.get(vertex) && triangles.degree(vertex) > 0) {
                budget.check();
                if (!remove(vertex)) {
                    flipAround(vertex);
                }
            }
        }
    }

    private boolean remove(int vertex) {
        int[] fan = triangles.around(vertex);
        int creases = creases(vertex);
        // Each holds the length of an edge above its place in the fan, so that the shortest sorts first.
        long[] edges = new long[fan.length];
        int count = 0;
        for (int i = 0; i < fan.length; i++) {
            int target = surface.after(fan[i], vertex);
            double length = length(vertex, target);
            if (creases == 0
                    || (creases == 2 && surface.isCrease(vertex, target))
                    || (length < speck && creases(target) >= creases)) {
                edges[count++] = (Double.doubleToLongBits(length) & ~0xFFFFFFL) | i;
            }
        }
        Arrays.sort(edges, 0, count);
        Triangle[] old = new Triangle[count == 0 ? 0 : fan.length];
        Arrays.setAll(old, i -> surface.shape(fan[i]));
        for (int i = 0; i < count; i++) {
            if (merge(vertex, surface.after(fan[(int) (edges[i] & 0xFFFFFF)], vertex), fan, old)) {
                return true;
            }
        }
        return false;
    }

    private int creases(int vertex) {

        boolean uniform = true;
        for (int i = 1; i < triangles.degree(vertex); i++) {
            uniform &= surface.shareFace(triangles.around(vertex, i), triangles.around(vertex, 0));
        }
        int creases = 0;
        for (int i = 0; !uniform && i < triangles.degree(vertex); i++) {
            creases += surface.isCrease(vertex, surface.after(triangles.around(vertex, i), vertex)) ? 1 : 0;
        }
        return creases;
    }

    private boolean merge(int vertex, int target, int[] fan, Triangle[] old) {
        boolean forced = length(vertex, target) < speck;

        @Nullable Triangle[] shapes = new Triangle[fan.length];
        for (int i = 0; i < fan.length; i++) {
            if (!triangles.has(fan[i], target)) {
                Triangle shape = surface.moved(fan[i], vertex, triangles.point(target));
                if (!(forced && old[i].height() < speck) && !isSound(shape, i, fan, old)) {
                    return false;
                }
                shapes[i] = shape;
            }
        }
        if (!surface.canCollapse(vertex, target)
                || !samples.follow(fan, shapes, vertex, forced ? Double.POSITIVE_INFINITY : share)) {
            return false;
        }
        for (int triangle : fan) {
            waiting.set(surface.after(triangle, vertex));
        }
        surface.collapse(vertex, target);
        return true;
    }

    /** Whether the new shape of triangle i of a fan still faces outward, and is no sliver unless one was there before. */
    private boolean isSound(Triangle shape, int i, int[] fan, Triangle[] old) {
        double height = shape.height();
        boolean stout = height >= slender;
        for (int j = 0; !stout && j < old.length; j++) {
            stout = height >= old[j].height();
        }
        if (!stout || shape.faces(old[i].normal(), COSINE_TO_SELF)) {
            return stout;
        }
        // The normal of a sliver says little, but the sum over its face says where outside is.
        Vec3 outward = Vec3.ZERO;
        for (int j = 0; j < fan.length; j++) {
            if (surface.shareFace(fan[i], fan[j])) {
                outward = outward.plus(old[j].normal());
            }
        }
        return shape.faces(outward, COSINE_TO_FACE);
    }

    private void flipAround(int vertex) {
        for (int triangle : triangles.around(vertex)) {
            if (triangles.has(triangle, vertex)) {
                flip(vertex, surface.after(triangle, vertex));
            }
        }
    }

    /** Makes flat faces Delaunay, and gives a triangle that is all but a line to its neighbour across the long side. */
    private void flip(int from, int to) {
        int left = surface.leftOf(from, to);
        int right = surface.leftOf(to, from);
        int leftApex = surface.before(left, from);
        int rightApex = surface.after(right, from);
        Triangle leftShape = surface.shape(leftApex, from, to);
        Triangle rightShape = surface.shape(rightApex, to, from);
        double height = Math.min(leftShape.height(), rightShape.height());
        boolean level = surface.face(left).flat() && surface.shareFace(left, right);
        if (!(level || height < speck) || cotangent(leftShape) + cotangent(rightShape) >= -DELAUNAY_SLACK) {
            return;
        }
        boolean leftStays = leftShape.height() > rightShape.height();
        Vec3 outward = (leftStays ? leftShape : rightShape).normal();
        Triangle[] shapes = {surface.shape(from, rightApex, leftApex), surface.shape(to, leftApex, rightApex)};
        for (Triangle shape : shapes) {
            if (!shape.faces(outward, COSINE_TO_FACE) || shape.height() <= Math.min(height, slender)) {
                return;
            }
        }
        if (surface.leftOf(leftApex, rightApex) < 0
                && samples.follow(new int[] {left, right}, shapes, -1, Double.POSITIVE_INFINITY)) {
            surface.flip(from, to, surface.face(leftStays ? left : right));
            IntStream.of(from, to, leftApex, rightApex).forEach(waiting::set);
        }
    }

    /** Of the angle at the first corner. */
    private static double cotangent(Triangle shape) {
        return shape.b().minus(shape.a()).dot(shape.c().minus(shape.a()))
                / shape.normal().norm();
    }

    private double length(int from, int to) {
        return triangles.point(from).distanceTo(triangles.point(to));
    }
}
