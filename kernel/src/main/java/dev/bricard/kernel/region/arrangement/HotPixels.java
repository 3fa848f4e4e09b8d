package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.work.Budget;
import java.util.Collections;
import java.util.List;

/**
 * Snap rounding. The unit square round a grid point is hot if it holds a vertex, and an edge is bent through the centre
 * of every hot pixel that it passes. A pixel includes its left and lower sides. No two bent edges cross, and none moves
 * by more than half a step along either axis.
 */
public final class HotPixels {
    private final PointTree pixels;
    private final Budget budget;
    private long routed;

    /** Each route will spend a unit of work for each of its points. */
    public HotPixels(List<Vertex> vertices, Budget budget) {
        this.pixels = new PointTree(vertices);
        this.budget = budget;
    }

    /** The centres of the hot pixels that a segment of the arrangement passes, from its start to its end. */
    public List<GridPoint> route(ExactPoint start, ExactPoint end) {
        boolean forwards = start.compareTo(end) <= 0;
        List<GridPoint> route = forwards ? route(start, end, new Line(start, end)) : route(end, start);
        if (!forwards) {
            Collections.reverse(route);
        }
        return route;
    }

    /** The same for an edge. */
    public List<GridPoint> route(Edge edge) {
        return route(edge.from().point(), edge.to().point(), edge.line());
    }

    private List<GridPoint> route(ExactPoint from, ExactPoint to, Line line) {
        Passage passage = new Passage(from.round(Rounding.NEAREST), to.round(Rounding.NEAREST), line);
        List<GridPoint> route = pixels.search(passage);
        route.sort(passage::compare);
        routed += route.size();
        Capacity.require(routed, "The snapped edges have");
        budget.spend(route.size());
        budget.check();
        return route;
    }

    /** An edge, from left to right, with the pixels of its ends. */
    private record Passage(GridPoint first, GridPoint last, Line line) implements PointTree.Query {
        @Override
        public boolean meets(long minX, long minY, long maxX, long maxY) {
            if (maxX < first.x()
                    || minX > last.x()
                    || maxY < Math.min(first.y(), last.y())
                    || minY > Math.max(first.y(), last.y())) {
                return false;
            }
            if (first.x() == last.x() || first.y() == last.y()) {
                return true;
            }
            double left = (double) minX - 0.5;
            double right = (double) maxX + 0.5;
            double bottom = (double) minY - 0.5;
            double top = (double) maxY + 0.5;
            return first.y() < last.y()
                    ? line.side(left, top) > 0 && line.side(right, bottom) < 0
                    : line.side(right, top) > 0 && line.side(left, bottom) <= 0;
        }

        int compare(GridPoint a, GridPoint b) {
            return a.x() != b.x() || first.y() <= last.y() ? a.compareTo(b) : b.compareTo(a);
        }
    }
}
