package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Triangles that run counter-clockwise as seen from outside, over vertices that are all in use. Immutable. */
public final class Mesh {
    public static final Mesh EMPTY = new Mesh(List.of(), new int[0]);

    private final List<Vec3> vertices;
    private final int[] corners;

    private Mesh(List<Vec3> vertices, int[] corners) {
        this.vertices = vertices;
        this.corners = corners;
    }

    /** From three numbers for each triangle. The vertices are numbered afresh, in the order of their first use. */
    public static Mesh of(IntFunction<Vec3> points, int... corners) {
        int[] numbers = new int[Arrays.stream(corners).max().orElse(0) + 1];
        Arrays.fill(numbers, -1);
        List<Vec3> vertices = new ArrayList<>();
        int[] renumbered = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            if (numbers[corners[i]] < 0) {
                numbers[corners[i]] = vertices.size();
                vertices.add(points.apply(corners[i]));
            }
            renumbered[i] = numbers[corners[i]];
        }
        return new Mesh(List.copyOf(vertices), renumbered);
    }

    public List<Vec3> vertices() {
        return vertices;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public boolean isEmpty() {
        return corners.length == 0;
    }

    /** The number of the vertex at place 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int place) {
        return corners[3 * triangle + place];
    }

    public Vec3 point(int triangle, int place) {
        return vertices.get(corner(triangle, place));
    }

    /** The outward normal, as long as twice the area. */
    public Vec3 normal(int triangle) {
        return new Triangle(point(triangle, 0), point(triangle, 1), point(triangle, 2)).normal();
    }

    public double area() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(t -> normal(t).norm() / 2)
                .sum();
    }

    public double volume() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(t -> coneVolume(t, vertices.get(0)))
                .sum();
    }

    /** The same triangles with each vertex moved. */
    public Mesh map(UnaryOperator<Vec3> motion) {
        return with(vertices.stream().map(motion).toList());
    }

    Mesh with(List<Vec3> moved) {
        return new Mesh(List.copyOf(moved), corners);
    }

    Mesh keeping(IntPredicate triangles) {
        return of(
                vertices::get,
                IntStream.range(0, corners.length)
                        .filter(i -> triangles.test(i / 3))
                        .map(i -> corners[i])
                        .toArray());
    }

    double coneVolume(int triangle, Vec3 apex) {
        return normal(triangle).dot(point(triangle, 0).minus(apex)) / 6;
    }
}
