package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Restores the sharp edges that lie within one face, such as those of a swept box. The first surface cuts across them. An
 * edge whose ends have no tangent plane in common is such a cut, and its ends merge where all their planes meet.
 */
public final class Sharpener {
    /** Planes whose normals are closer than this cosine, of 25°, are taken to be one. */
    private static final double SAME_PLANE = 0.906;

    /** Planes that meet further away than so many lengths of the edge belong to the two sides of a thin wall. */
    private static final double REACH = 2;

    private static final int PASSES = 6;

    private final Surface surface;
    private final Simplices triangles;
    private final Face face;
    private final Map<Integer, List<Vec3>> normals = new HashMap<>();
    private final double slack;

    /**
     * Prepares to sharpen a surface in place.
     *
     * @param known the true unit normal at some vertices of the face, pointing either way
     * @param slack how far, beyond its reach, an edge may look for a corner
     */
    public Sharpener(Surface surface, Face face, Map<Integer, Vec3> known, double slack) {
        this.face = face;
        this.surface = surface;
        this.triangles = surface.triangles();
        this.slack = slack;
        known.forEach((vertex, normal) -> {
            double outward = Arrays.stream(triangles.around(vertex))
                    .filter(this::isOwn)
                    .mapToDouble(t -> surface.shape(t).normal().dot(normal))
                    .sum();
            if (Math.abs(outward) > 0) {
                normals.put(vertex, List.of(normal.times(Math.signum(outward))));
            }
        });
    }

    public void run(Budget budget) {
        int[] vertices = normals.keySet().stream().mapToInt(v -> v).sorted().toArray();
        boolean changed = true;
        for (int pass = 0; changed && pass < PASSES; pass++) {
            changed = false;
            for (int vertex : vertices) {
                budget.check();
                for (int i = 0; i < triangles.degree(vertex); i++) {
                    changed |= sharpen(vertex, surface.after(triangles.around(vertex, i), vertex));
                }
            }
        }
    }

    private boolean sharpen(int kept, int other) {
        if (!cutsAcross(kept, other)) {
            return false;
        }
        List<Vec3> planes = new ArrayList<>(normalsAt(kept));
        planes.addAll(normalsAt(other));
        Vec3 middle = triangles.point(kept).plus(triangles.point(other)).times(0.5);
        Meeting meeting = new Meeting(middle);
        for (int end : new int[] {kept, other}) {
            for (int triangle : triangles.around(end)) {
                if (!isOwn(triangle)) {
                    meeting.add(surface.shape(triangle).normal().unit(), triangles.point(end));
                }
            }
            normalsAt(end).forEach(normal -> meeting.add(normal, triangles.point(end)));
        }
        Vec3 corner = meeting.point;
        double length = triangles.point(kept).distanceTo(triangles.point(other));
        if (!(meeting.miss < slack / 8 && corner.distanceTo(middle) <= REACH * length + slack)
                || !surface.canCollapse(other, kept)
                || !staysOutward(kept, other, corner)
                || !staysOutward(other, kept, corner)) {
            return false;
        }
        surface.collapse(other, kept);
        triangles.move(kept, corner);
        normals.put(kept, planes);
        return true;
    }

    private boolean cutsAcross(int a, int b) {
        for (Vec3 normal : normalsAt(a)) {
            if (hasPlane(b, normal)) {
                return false;
            }
        }
        return !normalsAt(a).isEmpty()
                && !normalsAt(b).isEmpty()
                && (isOwn(surface.leftOf(a, b)) || isOwn(surface.leftOf(b, a)));
    }

    private boolean isOwn(int triangle) {
        return surface.face(triangle).equals(face);
    }

    private boolean staysOutward(int vertex, int other, Vec3 corner) {
        for (int triangle : triangles.around(vertex)) {
            if (!triangles.has(triangle, other)
                    && !surface.moved(triangle, vertex, corner).faces(outward(triangle, vertex), 0.1)) {
                return false;
            }
        }
        return true;
    }

    /** The plane that the two other corners of a triangle share, or failing that the mean of theirs. */
    private Vec3 outward(int triangle, int vertex) {
        int a = surface.after(triangle, vertex);
        int b = surface.before(triangle, vertex);
        if (!isOwn(triangle) || normalsAt(a).isEmpty() || normalsAt(b).isEmpty()) {
            return surface.shape(triangle).normal();
        }
        List<Vec3> shared =
                normalsAt(a).stream().filter(normal -> hasPlane(b, normal)).toList();
        return shared.isEmpty() ? Vec3.mean(normalsAt(a)).plus(Vec3.mean(normalsAt(b))) : Vec3.mean(shared);
    }

    private boolean hasPlane(int vertex, Vec3 normal) {
        for (Vec3 own : normalsAt(vertex)) {
            if (own.dot(normal) > SAME_PLANE) {
                return true;
            }
        }
        return false;
    }

    private List<Vec3> normalsAt(int vertex) {
        return normals.getOrDefault(vertex, List.of());
    }

    /** The point nearest to a start that lies on some planes, taken one by one. */
    private static final class Meeting {
        /** A normal with less than this across the earlier ones adds no direction. */
        private static final double LEAST_NEW = 0.2;

        private final List<Vec3> fixed = new ArrayList<>();
        private Vec3 point;

        /** How far the point is from the planes that it could not move to. */
        private double miss;

        Meeting(Vec3 start) {
            point = start;
        }

        void add(Vec3 normal, Vec3 through) {
            Vec3 free = normal;
            for (Vec3 direction : fixed) {
                free = free.across(direction);
            }
            double distance = normal.dot(through.minus(point));
            if (free.norm() < LEAST_NEW) {
                miss = Math.max(miss, Math.abs(distance));
            } else {
                point = point.plus(free.times(distance / free.dot(free)));
                fixed.add(free.unit());
            }
        }
    }
}
