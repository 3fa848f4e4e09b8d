package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.region.arrangement.Boundary;
import dev.bricard.kernel.region.arrangement.PointTree;
import dev.bricard.kernel.region.arrangement.Polygons;
import dev.bricard.kernel.region.arrangement.Vertex;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes off the teeth that pixels leave on a rounded region. Left alone they notch it, and multiply in a cascade.
 *
 * <p>A tooth is a convex corner of the side being shrunk, so cutting it off keeps the promise of containment. It goes
 * if its triangle holds no other vertex, which keeps the region valid, and is within {@link Reach} of the boundary, which
 * keeps the promise of distance.
 */
final class Teeth {
    private static final int CORNERS_PER_CHECK = 1024;

    /** A vertex in its ring. */
    private static final class Corner {
        final GridPoint at;
        final boolean isShared;
        Corner before = this;
        Corner after = this;
        boolean isRemoved;

        Corner(Vertex vertex) {
            at = vertex.point().round(Rounding.NEAREST);
            isShared = vertex.degree() > 2;
        }

        /** Whether it can go without changing how rings touch. */
        boolean isLoose() {
            boolean isInTriangle = before.before == after;
            return !isShared && !(isInTriangle ? before.isShared || after.isShared : before.isShared && after.isShared);
        }

        void link(Corner next) {
            after = next;
            next.before = this;
        }
    }

    private final boolean inwards;
    private final PointTree vertices;

    /** An exact vertex in each pixel that was cut away, by the pixel's least corner. */
    private final Map<GridPoint, Vertex> pixels = new HashMap<>();

    private Teeth(Boundary rounded, boolean inwards, List<Vertex> cutAway) {
        this.inwards = inwards;
        this.vertices = new PointTree(rounded.vertices());
        cutAway.forEach(vertex -> pixels.putIfAbsent(vertex.point().round(Rounding.FLOOR), vertex));
    }

    /** The polygons of the rounded region, without teeth. Rings keep their nesting, though a tiny one may vanish. */
    static List<GridPolygon> removeFrom(Boundary rounded, boolean inwards, List<Vertex> cutAway, Budget budget) {
        Teeth teeth = new Teeth(rounded, inwards, cutAway);
        List<GridPolygon> polygons = new ArrayList<>();
        for (List<List<Corner>> polygon : Polygons.of(rounded, Corner::new)) {
            List<List<GridPoint>> rings = new ArrayList<>(polygon.size());
            polygon.forEach(ring -> rings.add(teeth.smooth(ring, budget)));
            rings.removeIf(List::isEmpty);
            if (!rings.isEmpty()) {
                polygons.add(GridPolygon.of(rings));
            }
        }
        return polygons;
    }

    private List<GridPoint> smooth(List<Corner> ring, Budget budget) {
        for (int i = 0; i < ring.size(); i++) {
            ring.get(i).link(ring.get((i + 1) % ring.size()));
        }
        Deque<Corner> waiting = new ArrayDeque<>(ring);
        for (int count = 0; !waiting.isEmpty(); count++) {
            Corner corner = waiting.pop();
            if (!corner.isRemoved && isTooth(corner)) {
                corner.isRemoved = true;
                corner.before.link(corner.after);
                waiting.push(corner.after);
                waiting.push(corner.before);
            }
            if (count % CORNERS_PER_CHECK == 0) {
                budget.check();
            }
        }
        List<GridPoint> kept = new ArrayList<>();
        for (Corner corner : ring) {
            if (!corner.isRemoved
                    && (corner.isShared || GridPoint.orientation(corner.before.at, corner.at, corner.after.at) != 0)) {
                kept.add(corner.at);
            }
        }
        return kept;
    }

    private boolean isTooth(Corner corner) {
        GridPoint a = (inwards ? corner.before : corner.after).at;
        GridPoint b = corner.at;
        GridPoint c = (inwards ? corner.after : corner.before).at;
        return corner.isLoose() && GridPoint.orientation(a, b, c) > 0 && isWithinReach(a, b, c) && isEmpty(a, b, c);
    }

    /** A tooth's tip is a corner of a pixel, whose vertex leads to the exact edges near by. */
    private boolean isWithinReach(GridPoint a, GridPoint tip, GridPoint c) {
        for (int i = 0; i < 4; i++) {
            Vertex near = pixels.get(new GridPoint(tip.x() - i / 2, tip.y() - i % 2));
            if (near != null && Reach.covers(near, a, tip, c)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the closed, counter-clockwise triangle holds no vertices but its own. */
    private boolean isEmpty(GridPoint a, GridPoint b, GridPoint c) {
        long left = Math.min(a.x(), Math.min(b.x(), c.x()));
        long right = Math.max(a.x(), Math.max(b.x(), c.x()));
        long bottom = Math.min(a.y(), Math.min(b.y(), c.y()));
        long top = Math.max(a.y(), Math.max(b.y(), c.y()));
        PointTree.Query triangle = (minX, minY, maxX, maxY) -> minX <= right
                && left <= maxX
                && minY <= top
                && bottom <= maxY
                && reachesLeftOf(a, b, minX, minY, maxX, maxY)
                && reachesLeftOf(b, c, minX, minY, maxX, maxY)
                && reachesLeftOf(c, a, minX, minY, maxX, maxY);
        return vertices.search(triangle).size() == 3;
    }

    private static boolean reachesLeftOf(GridPoint from, GridPoint to, long minX, long minY, long maxX, long maxY) {
        GridPoint leftmost = new GridPoint(to.y() > from.y() ? minX : maxX, to.x() > from.x() ? maxY : minY);
        return GridPoint.orientation(from, to, leftmost) >= 0;
    }
}
