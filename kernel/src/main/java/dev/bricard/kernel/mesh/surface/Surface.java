package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A surface that can be edited. Triangles run counter-clockwise as seen from outside, and each belongs to a face. */
public final class Surface {
    private final Simplices triangles = new Simplices(3);
    private final List<Face> faces = new ArrayList<>();

    public int addPoint(Vec3 point) {
        return triangles.addPoint(point);
    }

    public void add(int a, int b, int c, Face face) {
        triangles.add(a, b, c);
        faces.add(face);
    }

    /** A copy with the same numbers, of a surface from which nothing has been removed. */
    public Surface copy() {
        Surface copy = new Surface();
        for (int vertex = 0; vertex < triangles.pointCount(); vertex++) {
            copy.addPoint(triangles.point(vertex));
        }
        for (int t = 0; t < triangles.count(); t++) {
            copy.add(triangles.corner(t, 0), triangles.corner(t, 1), triangles.corner(t, 2), face(t));
        }
        return copy;
    }

    public Vec3 point(int vertex) {
        return triangles.point(vertex);
    }

    public Mesh toMesh() {
        int[] corners = IntStream.range(0, 3 * triangles.count())
                .filter(i -> triangles.exists(i / 3))
                .map(i -> triangles.corner(i / 3, i % 3))
                .toArray();
        return Mesh.of(triangles::point, corners);
    }

    /** The area of the faces that are not flat. */
    public double curvedArea() {
        return IntStream.range(0, triangles.count())
                .filter(t -> triangles.exists(t) && !face(t).flat())
                .mapToDouble(t -> shape(t).normal().norm() / 2)
                .sum();
    }

    /** Whether the surface touches itself at a vertex: the triangles there are not one fan. */
    public boolean isPinched(int vertex) {
        int first = triangles.around(vertex, 0);
        int triangle = first;
        for (int step = 1; step <= triangles.degree(vertex); step++) {
            triangle = leftOf(vertex, before(triangle, vertex));
            if (triangle == first) {
                return step < triangles.degree(vertex);
            }
        }
        return true;
    }

    Simplices triangles() {
        return triangles;
    }

    Face face(int triangle) {
        return faces.get(triangle);
    }

    /** The corner that follows a vertex in a triangle. */
    int after(int triangle, int vertex) {
        return triangles.corner(
                triangle,
                triangles.corner(triangle, 0) == vertex ? 1 : triangles.corner(triangle, 1) == vertex ? 2 : 0);
    }

    int before(int triangle, int vertex) {
        return triangles.corner(
                triangle,
                triangles.corner(triangle, 0) == vertex ? 2 : triangles.corner(triangle, 1) == vertex ? 0 : 1);
    }

    /** The triangle that has an edge running from one vertex to another, or -1. */
    int leftOf(int from, int to) {
        boolean atStart = triangles.degree(from) <= triangles.degree(to);
        int vertex = atStart ? from : to;
        for (int i = 0; i < triangles.degree(vertex); i++) {
            int triangle = triangles.around(vertex, i);
            if (atStart ? after(triangle, from) == to : before(triangle, to) == from) {
                return triangle;
            }
        }
        return -1;
    }

    int faceNumber(int triangle) {
        return face(triangle).number();
    }

    boolean shareFace(int triangle, int other) {
        return faceNumber(triangle) == faceNumber(other);
    }

    Triangle shape(int triangle) {
        return shape(triangles.corner(triangle, 0), triangles.corner(triangle, 1), triangles.corner(triangle, 2));
    }

    Triangle shape(int a, int b, int c) {
        return new Triangle(triangles.point(a), triangles.point(b), triangles.point(c));
    }

    /** What a triangle would be with one of its vertices elsewhere. */
    Triangle moved(int triangle, int vertex, Vec3 point) {
        return new Triangle(point, triangles.point(after(triangle, vertex)), triangles.point(before(triangle, vertex)));
    }

    /** Whether merging the ends of an edge keeps the topology: only the two corners opposite it neighbour both. */
    boolean canCollapse(int from, int to) {
        int common = 0;
        for (int i = 0; i < triangles.degree(from); i++) {
            int neighbour = after(triangles.around(from, i), from);
            common += neighbour != to && leftOf(neighbour, to) >= 0 ? 1 : 0;
        }
        return common == 2 && triangles.degree(from) + triangles.degree(to) > 6;
    }

    /** Merges a vertex into its neighbour. */
    void collapse(int from, int to) {
        for (int triangle : triangles.around(from)) {
            if (triangles.has(triangle, to)) {
                triangles.remove(triangle);
            } else {
                triangles.replace(triangle, from, to);
            }
        }
    }

    /** Replaces an edge by the other diagonal of its two triangles, which then both belong to one face. */
    void flip(int from, int to, Face face) {
        int left = leftOf(from, to);
        int right = leftOf(to, from);
        int leftApex = before(left, from);
        triangles.replace(left, to, after(right, from));
        triangles.replace(right, from, leftApex);
        faces.set(left, face);
        faces.set(right, face);
    }
}
