package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.exact.Predicates;
import dev.bricard.kernel.exact.convex.ConvexPolygon3;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.query.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds, exactly, the triangles that have no area, and those that have more in common than their shared corners span. */
public final class Inspection {
    private static final int BATCH = 1024;

    /** Two triangles that cross or touch, or one twice if it has no area. */
    public record Fault(int first, int second) {}

    private final Mesh mesh;
    private final List<Point3> points;

    private Inspection(Mesh mesh) {
        this.mesh = mesh;
        this.points = mesh.vertices().stream()
                .map(point -> new Point3(point.x(), point.y(), point.z()))
                .toList();
    }

    public static List<Fault> faults(Mesh mesh, Effort effort) {
        return faults(mesh, triangle -> true, effort);
    }

    /** Only those in which a suspect takes part. */
    static List<Fault> faults(Mesh mesh, IntPredicate suspect, Effort effort) {
        Inspection inspection = new Inspection(mesh);
        BoxTree tree = new BoxTree(mesh);
        List<Integer> starts = IntStream.iterate(0, start -> start < mesh.triangleCount(), start -> start + BATCH)
                .boxed()
                .toList();
        List<List<Fault>> found = effort.workers().map(starts, start -> {
            List<Fault> faults = new ArrayList<>();
            for (int place = start; place < Math.min(start + BATCH, mesh.triangleCount()); place++) {
                effort.budget().check();
                inspection.inspect(tree, place, suspect, faults);
            }
            return faults;
        });
        return found.stream().flatMap(List::stream).toList();
    }

    private void inspect(BoxTree tree, int place, IntPredicate suspect, List<Fault> faults) {
        int triangle = tree.triangleAt(place);
        if (turn(triangle, 0) == 0 && turn(triangle, 1) == 0 && turn(triangle, 2) == 0) {
            faults.add(new Fault(triangle, triangle));
            return;
        }
        tree.visitNear(place, other -> {
            if ((suspect.test(triangle) || suspect.test(other))
                    && !seemApart(triangle, other)
                    && clash(triangle, other)) {
                faults.add(new Fault(triangle, other));
            }
        });
    }

    /** A proof by two-dimensional tests, which settles nearly all pairs, and the coplanar ones above all. */
    private boolean seemApart(int first, int second) {
        Vec3 normal = mesh.normal(first);
        int best = Math.abs(normal.x()) == normal.magnitude() ? 0 : Math.abs(normal.y()) == normal.magnitude() ? 1 : 2;
        for (int i = 0; i < 3; i++) {
            int axis = (best + i) % 3;
            if (isBeyondAnEdge(second, first, axis) || isBeyondAnEdge(first, second, axis)) {
                return true;
            }
        }
        return false;
    }

    /** Whether, seen along an axis, the corners of a triangle are ends of some edge of another or strictly beyond it. */
    private boolean isBeyondAnEdge(int triangle, int other, int axis) {
        int turn = turn(other, axis);
        for (int edge = 0; turn != 0 && edge < 3; edge++) {
            int from = mesh.corner(other, edge);
            int to = mesh.corner(other, (edge + 1) % 3);
            boolean beyond = true;
            for (int i = 0; beyond && i < 3; i++) {
                int vertex = mesh.corner(triangle, i);
                beyond = vertex == from || vertex == to || turn(from, to, vertex, axis) == -turn;
            }
            if (beyond) {
                return true;
            }
        }
        return false;
    }

    private boolean clash(int first, int second) {
        List<Point3> own = unshared(first, second);
        List<Point3> others = unshared(second, first);
        return switch (own.size()) {
            case 3 -> ConvexPolygon3.of(own).meets(ConvexPolygon3.of(others));
            // If they meet beyond the one shared corner, they go on meeting until a side opposite it is reached.
            case 2 ->
                polygon(first).meets(ConvexPolygon3.of(others))
                        || polygon(second).meets(ConvexPolygon3.of(own));
            // Coplanar neighbours that lie side by side have been seen apart.
            case 1 -> Predicates.orientation(point(first, 0), point(first, 1), point(first, 2), others.get(0)) == 0;
            default -> true;
        };
    }

    private List<Point3> unshared(int triangle, int other) {
        List<Point3> unshared = new ArrayList<>(3);
        for (int i = 0; i < 3; i++) {
            int vertex = mesh.corner(triangle, i);
            if (vertex != mesh.corner(other, 0) && vertex != mesh.corner(other, 1) && vertex != mesh.corner(other, 2)) {
                unshared.add(points.get(vertex));
            }
        }
        return unshared;
    }

    private ConvexPolygon3 polygon(int triangle) {
        return ConvexPolygon3.of(List.of(point(triangle, 0), point(triangle, 1), point(triangle, 2)));
    }

    private Point3 point(int triangle, int place) {
        return points.get(mesh.corner(triangle, place));
    }

    private int turn(int triangle, int axis) {
        return turn(mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2), axis);
    }

    private int turn(int a, int b, int c, int axis) {
        return Predicates.orientation(
                points.get(a).seenAlong(axis),
                points.get(b).seenAlong(axis),
                points.get(c).seenAlong(axis));
    }
}
