package dev.bricard.kernel.exact.convex;

import static dev.bricard.kernel.exact.Predicates.orientation;
import static dev.bricard.kernel.exact.Predicates.turn;

import dev.bricard.kernel.exact.Convexity;
import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Hulls;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Predicates;
import dev.bricard.kernel.work.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A closed convex polygon of the plane: a triangle, say, or in the limit a segment or a point. */
public final class ConvexPolygon2 {
    /** The corners, counter-clockwise from the least. */
    private final List<Point2> corners;

    /** The index of the greatest corner. */
    private final int last;

    private ConvexPolygon2(List<Point2> corners) {
        this.corners = corners;
        this.last = corners.indexOf(Collections.max(corners));
    }

    /** The vertices may run either way round. Refuses a ring that is empty or not convex. */
    public static ConvexPolygon2 of(List<Point2> vertices) {
        if (vertices.isEmpty()) {
            throw new Refusal(Refusal.Reason.BAD_OPERANDS, "", "", "A polygon needs at least one vertex.");
        }
        if (vertices.size() > 3) {
            List<ExactPoint> ring =
                    vertices.stream().map(p -> ExactPoint.of(p.x(), p.y())).toList();
            if (Convexity.of(ring) == Convexity.NOT_CONVEX) {
                throw new Refusal(Refusal.Reason.BAD_OPERANDS, "", "", "The polygon is not convex.");
            }
        }
        return new ConvexPolygon2(Hulls.around(vertices, Predicates::orientation));
    }

    public boolean contains(Point2 point) {
        return meets(new ConvexPolygon2(List.of(point)));
    }

    /** Takes time in proportion to the number of corners. */
    public boolean meets(ConvexPolygon2 other) {
        return !precedes(other) && !other.precedes(this) && !hasSideExcluding(other) && !other.hasSideExcluding(this);
    }

    public boolean meets(Extent extent, Point2 from, Point2 through) {
        extent.requireDirection(from.equals(through));
        return switch (extent) {
            case SEGMENT -> meets(of(List.of(from, through)));
            case RAY -> meetsLine(from, through) && !liesBehind(from, through);
            case LINE -> meetsLine(from, through);
        };
    }

    private Point2 corner(int index) {
        return corners.get(index % corners.size());
    }

    /** Tells apart figures on one line, which no side can. */
    private boolean precedes(ConvexPolygon2 other) {
        return corner(last).compareTo(other.corner(0)) < 0;
    }

    /**
     * Walks round the Minkowski difference, merging the sides of both polygons by slope, so that each side here meets
     * the other polygon's deepest corner.
     */
    private boolean hasSideExcluding(ConvexPolygon2 other) {
        int deepest = other.last;
        for (int i = 0; i < corners.size(); i++) {
            Point2 start = corner(i);
            Point2 end = corner(i + 1);
            if (i == last) {
                deepest = 0;
            }
            while (turn(start, end, other.corner(deepest), other.corner(deepest + 1)) > 0) {
                deepest++;
            }
            if (orientation(start, end, other.corner(deepest)) < 0) {
                return true;
            }
        }
        return false;
    }

    private boolean meetsLine(Point2 from, Point2 through) {
        int side = orientation(from, through, corner(0));
        return side == 0 || corners.stream().anyMatch(corner -> orientation(from, through, corner) != side);
    }

    /** Whether a ray starts past the polygon, or outside a side and heading away from it. */
    private boolean liesBehind(Point2 from, Point2 through) {
        boolean past = from.compareTo(through) < 0 ? corner(last).compareTo(from) < 0 : from.compareTo(corner(0)) < 0;
        return past
                || IntStream.range(0, corners.size())
                        .anyMatch(i -> orientation(corner(i), corner(i + 1), from) < 0
                                && turn(corner(i), corner(i + 1), from, through) <= 0);
    }
}
