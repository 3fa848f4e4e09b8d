package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Removes the vertices that a surface does not need, each by merging it into a neighbour, so that those which stay do
 * not move. A vertex on a crease merges only along it, and a corner stays. Flat faces keep their shape exactly.
 */
public final class Simplifier {
    /** Shares of the tolerance. The merges that cost least go first, which straightens edges before any can be worn. */
    private static final double[] STAGES = {1 / 32.0, 1};

    private static final int MOST_PASSES = 400;
    private static final int VERTICES_PER_CHECK = 16;
    private static final double COSINE_TO_FACE = 0.6;
    private static final double COSINE_TO_SELF = 0.95;

    /** Four points on a circle must not flip back and forth. */
    private static final double DELAUNAY_SLACK = 1e-6;

    private final Surface surface;
    private final Simplices triangles;
    private final Samples samples;
    private final double speck;
    private final double slender;
    private final Slabs slabs;
    private final boolean[] waiting;

    /** Scratch, at each neighbour of a vertex: the face of the triangle in which it comes before that vertex. */
    private final int[] faceBeyond;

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
        this.slabs = new Slabs(surface);
        this.waiting = new boolean[triangles.pointCount()];
        this.faceBeyond = new int[waiting.length];
    }

    public void run(Budget budget, Workers workers) {
        for (double stage : STAGES) {
            share = stage;
            Arrays.fill(waiting, true);
            boolean isBusy = true;
            for (int pass = 0; pass < MOST_PASSES && isBusy; pass++) {
                isBusy = pass(budget, workers);
            }
        }
    }

    /**
     * Says whether any vertex was waiting. The neighbours of an edit wait for the next pass, so that triangles grow evenly
     * and no vertex gathers many.
     */
    private boolean pass(Budget budget, Workers workers) {
        List<IntList> due = Stream.generate(IntList::new).limit(slabs.count).toList();
        for (int vertex = 0; vertex < waiting.length; vertex++) {
            if (waiting[vertex]) {
                waiting[vertex] = false;
                due.get(slabs.of(vertex)).add(vertex);
            }
        }
        List<IntList> busy =
                due.stream().filter(vertices -> vertices.size() > 0).toList();
        workers.map(busy, vertices -> visit(vertices, true, budget)).forEach(seam -> visit(seam, false, budget));
        return !busy.isEmpty();
    }

    /** Returns those that it has put off. */
    private IntList visit(IntList vertices, boolean putsOffSeams, Budget budget) {
        IntList putOff = new IntList();
        for (int i = 0; i < vertices.size(); i++) {
            int vertex = vertices.get(i);
            if (i % VERTICES_PER_CHECK == 0) {
                budget.check();
            }
            if (waiting[vertex] || triangles.degree(vertex) == 0) {
                continue;
            }
            if (putsOffSeams && slabs.isOnSeam(vertex)) {
                putOff.add(vertex);
            } else if (!remove(vertex)) {
                flipAround(vertex);
            }
        }
        return putOff;
    }

    private boolean remove(int vertex) {
        int[] fan = triangles.around(vertex);
        for (int triangle : fan) {
            faceBeyond[surface.before(triangle, vertex)] = surface.faceNumber(triangle);
        }
        int creases = 0;
        for (int triangle : fan) {
            creases += isCreaseAfter(triangle, vertex) ? 1 : 0;
        }
        // Each holds the length of an edge above its place in the fan, so that the shortest sorts first.
        long[] edges = new long[fan.length];
        int count = 0;
        for (int i = 0; i < fan.length; i++) {
            int target = surface.after(fan[i], vertex);
            double length = length(vertex, target);
            if (creases == 0
                    || (creases == 2 && isCreaseAfter(fan[i], vertex))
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

    /** Of the edge that leaves the vertex in a triangle, once {@link #faceBeyond} is filled in for that vertex. */
    private boolean isCreaseAfter(int triangle, int vertex) {
        return faceBeyond[surface.after(triangle, vertex)] != surface.faceNumber(triangle);
    }

    /** Reads only the vertex's own triangles, since its neighbours may be in another slab. */
    private int creases(int vertex) {
        int creases = 0;
        int[] fan = triangles.around(vertex);
        for (int left : fan) {
            for (int right : fan) {
                boolean touch = surface.after(left, vertex) == surface.before(right, vertex);
                creases += touch && !surface.shareFace(left, right) ? 1 : 0;
            }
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
            waiting[surface.after(triangle, vertex)] = true;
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
                flip(vertex, surface.after(triangle, vertex), triangle);
            }
        }
    }

    /** Makes flat faces Delaunay, and gives a triangle that is all but a line to its neighbour across the long side. */
    private void flip(int from, int to, int left) {
        int right = surface.leftOf(to, from);
        int leftApex = surface.before(left, from);
        int rightApex = surface.after(right, from);
        Triangle leftShape = surface.shape(leftApex, from, to);
        Triangle rightShape = surface.shape(rightApex, to, from);
        if (!(isObtuse(leftShape) || isObtuse(rightShape))
                || cotangent(leftShape) + cotangent(rightShape) >= -DELAUNAY_SLACK) {
            return;
        }
        double height = Math.min(leftShape.height(), rightShape.height());
        if (!(height < speck || (surface.face(left).flat() && surface.shareFace(left, right)))) {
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
            IntStream.of(from, to, leftApex, rightApex).forEach(corner -> waiting[corner] = true);
        }
    }

    /** At the first corner. It takes no root, and settles most edges. */
    private static boolean isObtuse(Triangle shape) {
        return !(shape.b().minus(shape.a()).dot(shape.c().minus(shape.a())) > 0);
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
