package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Triangles or tetrahedra over numbered points, with those at each point at hand. The number of each never changes. */
public final class Simplices {
    private static final int GONE = -1;
    private static final int[] NONE = {};

    private final int arity;
    private final List<Vec3> points = new ArrayList<>();
    private int[] corners = new int[48];
    private int count;
    private int[][] stars = new int[16][];
    private int[] degrees = new int[16];

    public Simplices(int arity) {
        this.arity = arity;
    }

    public int addPoint(Vec3 point) {
        int vertex = points.size();
        if (vertex == stars.length) {
            stars = Arrays.copyOf(stars, 2 * vertex);
            degrees = Arrays.copyOf(degrees, 2 * vertex);
        }
        stars[vertex] = NONE;
        points.add(point);
        return vertex;
    }

    public Vec3 point(int vertex) {
        return points.get(vertex);
    }

    void move(int vertex, Vec3 point) {
        points.set(vertex, point);
    }

    /** Counts those that are no longer used, too. */
    public int pointCount() {
        return points.size();
    }

    /** Counts those that were removed, too. */
    public int count() {
        return count;
    }

    public int add(int... vertices) {
        if ((count + 1) * arity > corners.length) {
            corners = Arrays.copyOf(corners, 2 * corners.length);
        }
        System.arraycopy(vertices, 0, corners, count * arity, arity);
        for (int vertex : vertices) {
            attach(vertex, count);
        }
        return count++;
    }

    public void remove(int simplex) {
        for (int i = 0; i < arity; i++) {
            detach(corner(simplex, i), simplex);
        }
        corners[simplex * arity] = GONE;
    }

    public boolean exists(int simplex) {
        return corners[simplex * arity] != GONE;
    }

    public int corner(int simplex, int place) {
        return corners[simplex * arity + place];
    }

    /** Where among its corners a simplex has a vertex, or -1. */
    public int placeOf(int simplex, int vertex) {
        for (int i = 0; i < arity; i++) {
            if (corner(simplex, i) == vertex) {
                return i;
            }
        }
        return -1;
    }

    public boolean has(int simplex, int vertex) {
        return placeOf(simplex, vertex) >= 0;
    }

    /** Puts another vertex in the place of one, which keeps the orientation. */
    public void replace(int simplex, int vertex, int other) {
        corners[simplex * arity + placeOf(simplex, vertex)] = other;
        detach(vertex, simplex);
        attach(other, simplex);
    }

    /** Adds a copy of a simplex with one vertex replaced. */
    public int copy(int simplex, int vertex, int other) {
        int[] vertices = Arrays.copyOfRange(corners, simplex * arity, (simplex + 1) * arity);
        vertices[placeOf(simplex, vertex)] = other;
        return add(vertices);
    }

    public int degree(int vertex) {
        return degrees[vertex];
    }

    /** One of the simplices at a vertex. Their order changes with every edit there. */
    public int around(int vertex, int index) {
        return stars[vertex][index];
    }

    public int[] around(int vertex) {
        return Arrays.copyOf(stars[vertex], degrees[vertex]);
    }

    private void attach(int vertex, int simplex) {
        if (degrees[vertex] == stars[vertex].length) {
            stars[vertex] = Arrays.copyOf(stars[vertex], 2 * Math.max(arity + 1, degrees[vertex]));
        }
        stars[vertex][degrees[vertex]++] = simplex;
    }

    private void detach(int vertex, int simplex) {
        int[] star = stars[vertex];
        int at = 0;
        while (star[at] != simplex) {
            at++;
        }
        star[at] = star[--degrees[vertex]];
    }
}
