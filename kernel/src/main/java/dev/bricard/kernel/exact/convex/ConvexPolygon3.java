package dev.bricard.kernel.exact.convex;

import static dev.bricard.kernel.exact.Predicates.orientation;

import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A closed convex polygon in a plane of space: a triangle, say, or in the limit a segment or a point. */
public final class ConvexPolygon3 {
    private static final Comparator<Point3> ALONG_A_LINE =
            Comparator.comparingDouble(Point3::x).thenComparingDouble(Point3::y).thenComparingDouble(Point3::z);

    /** In order round the polygon. A flat one has just its two ends. */
    private final List<Point3> vertices;

    /** Three vertices, in order, that span the plane. Empty if the polygon is flat. */
    private final List<Point3> plane;

    private ConvexPolygon3(List<Point3> vertices, List<Point3> plane) {
        this.vertices = vertices;
        this.plane = plane;
    }

    /** Refuses a ring that is empty, not exactly in one plane, or not convex. */
    public static ConvexPolygon3 of(List<Point3> vertices) {
        if (vertices.isEmpty()) {
            throw new Refusal(Refusal.Reason.BAD_OPERANDS, "", "", "A polygon needs at least one vertex.");
        }
        List<Point3> plane = spanningTriple(vertices);
        if (plane.isEmpty()) {
            return new ConvexPolygon3(
                    List.of(Collections.min(vertices, ALONG_A_LINE), Collections.max(vertices, ALONG_A_LINE)), plane);
        }
        ConvexPolygon3 polygon = new ConvexPolygon3(List.copyOf(vertices), plane);
        if (vertices.size() > 3) {
            if (vertices.stream().anyMatch(vertex -> polygon.side(vertex) != 0)) {
                throw new Refusal(
                        Refusal.Reason.BAD_OPERANDS,
                        "",
                        "",
                        "The vertices of the polygon are not exactly in one plane. Give it as triangles.");
            }
            IntStream.range(0, 3).forEach(polygon::seenAlong); // each view refuses a ring that is not convex
        }
        return polygon;
    }

    public boolean contains(Point3 point) {
        return (isFlat() || side(point) == 0)
                && inEveryView(axis -> seenAlong(axis).contains(point.seenAlong(axis)));
    }

    public boolean meets(Extent extent, Point3 from, Point3 through) {
        extent.requireDirection(from.equals(through));
        if (from.equals(through)) {
            return contains(from);
        }
        // The line pierces the polygon if it passes every side the same way round.
        int passage = 0;
        for (int i = 0; i < vertices.size(); i++) {
            int sign = orientation(from, through, vertex(i), vertex(i + 1));
            if (sign * passage < 0) {
                return false;
            }
            passage = sign != 0 ? sign : passage;
        }
        if (passage == 0) {
            return inEveryView(axis -> {
                Point2 start = from.seenAlong(axis);
                Point2 end = through.seenAlong(axis);
                return seenAlong(axis).meets(start.equals(end) ? Extent.SEGMENT : extent, start, end);
            });
        }
        return switch (extent) {
            case SEGMENT -> side(from) != passage && side(through) != -passage;
            case RAY -> side(from) != passage;
            case LINE -> true;
        };
    }

    /**
     * Each polygon cuts an interval from the line where their planes meet. Two orientations of the sides that pierce
     * the planes tell whether the intervals overlap.
     */
    public boolean meets(ConvexPolygon3 other) {
        if (other.isFlat()) {
            return meets(Extent.SEGMENT, other.vertex(0), other.vertex(1));
        }
        if (isFlat()) {
            return other.meets(this);
        }
        int[] sides = sidesOf(other);
        if (isUniform(sides)) {
            return sides[0] == 0 && inEveryView(axis -> seenAlong(axis).meets(other.seenAlong(axis)));
        }
        int[] otherSides = other.sidesOf(this);
        if (isUniform(otherSides)) {
            return false;
        }
        Piercing mine = piercing(sides);
        Piercing theirs = other.piercing(otherSides);
        Piercing a = theirs.isBelow ? mine.reversed() : mine;
        Piercing b = mine.isBelow ? theirs.reversed() : theirs;
        return orientation(a.lastClear, a.firstSunk, b.lastClear, b.firstSunk) <= 0
                && orientation(a.firstClear, a.lastSunk, b.lastSunk, b.firstClear) <= 0;
    }

    /**
     * The two sides of a polygon that reach a plane. Vertices are clear of the plane on one side of it, the positive
     * one unless {@code isBelow}, and the others are sunk.
     */
    private record Piercing(Point3 lastClear, Point3 firstSunk, Point3 lastSunk, Point3 firstClear, boolean isBelow) {
        /** As when the polygon runs the other way round, which swaps the sides of its own plane. */
        Piercing reversed() {
            return new Piercing(firstClear, lastSunk, firstSunk, lastClear, isBelow);
        }
    }

    private Piercing piercing(int[] sides) {
        int clear = Arrays.stream(sides).anyMatch(side -> side > 0) ? 1 : -1;
        int sinking = 0;
        int rising = 0;
        for (int i = 0; i < sides.length; i++) {
            boolean nextIsClear = sides[(i + 1) % sides.length] == clear;
            if (sides[i] == clear && !nextIsClear) {
                sinking = i;
            } else if (sides[i] != clear && nextIsClear) {
                rising = i;
            }
        }
        return new Piercing(vertex(sinking), vertex(sinking + 1), vertex(rising), vertex(rising + 1), clear < 0);
    }

    private static List<Point3> spanningTriple(List<Point3> vertices) {
        Point3 a = vertices.get(0);
        Point3 b = a;
        for (Point3 c : vertices) {
            for (int axis = 0; axis < 3 && !b.equals(a); axis++) {
                if (orientation(a.seenAlong(axis), b.seenAlong(axis), c.seenAlong(axis)) != 0) {
                    return List.of(a, b, c);
                }
            }
            b = b.equals(a) ? c : b;
        }
        return List.of();
    }

    /** Figures in one plane meet if they do in all three views, since at least one view loses nothing. */
    private static boolean inEveryView(IntPredicate meetsAlong) {
        return IntStream.range(0, 3).allMatch(meetsAlong);
    }

    private static boolean isUniform(int[] sides) {
        return Arrays.stream(sides).allMatch(side -> side == sides[0]);
    }

    private boolean isFlat() {
        return plane.isEmpty();
    }

    private Point3 vertex(int index) {
        return vertices.get(index % vertices.size());
    }

    private int side(Point3 point) {
        return orientation(plane.get(0), plane.get(1), plane.get(2), point);
    }

    /** The side of the other's plane on which each vertex lies. */
    private int[] sidesOf(ConvexPolygon3 other) {
        return vertices.stream().mapToInt(other::side).toArray();
    }

    private ConvexPolygon2 seenAlong(int axis) {
        return ConvexPolygon2.of(
                vertices.stream().map(vertex -> vertex.seenAlong(axis)).toList());
    }
}
