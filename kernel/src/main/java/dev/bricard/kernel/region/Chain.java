package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Hulls;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.region.arrangement.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A convex stretch of boundary from left to right: the floor, or the ceiling, of one or more cells in a row. */
final class Chain {
    private final boolean isFloor;

    /** Its edges along the current cell. */
    private final List<Edge> edges = new ArrayList<>(2);

    /** The grid points that its rounding must keep on the inner side. */
    private final List<GridPoint> pins = new ArrayList<>(4);

    /** The chain that follows it round the region, until it is made part of a ring. */
    private @Nullable Chain next;

    Chain(Edge first, boolean isFloor) {
        this.isFloor = isFloor;
        edges.add(first);
    }

    /** Joins the rounded chains into rings. Where one ends and the next begins elsewhere, the link is vertical. */
    static List<List<GridPoint>> rings(List<Chain> chains) {
        List<List<GridPoint>> rings = new ArrayList<>();
        for (Chain first : chains) {
            List<GridPoint> ring = new ArrayList<>();
            for (Chain chain = first; chain.next != null; ) {
                List<GridPoint> hull = chain.hull();
                boolean joined = !ring.isEmpty()
                        && !hull.isEmpty()
                        && ring.get(ring.size() - 1).equals(hull.get(0));
                ring.addAll(joined ? hull.subList(1, hull.size()) : hull);
                Chain following = chain.next;
                chain.next = null;
                chain = following;
            }
            if (!ring.isEmpty()) {
                rings.add(ring);
            }
        }
        return rings;
    }

    void precede(Chain following) {
        next = following;
    }

    void add(Edge edge) {
        edges.add(edge);
    }

    Edge lastEdge() {
        return edges.get(edges.size() - 1);
    }

    /** The ends of its edges along the current cell. */
    Stream<ExactPoint> vertices() {
        return edges.stream()
                .flatMap(edge -> Stream.of(edge.from().point(), edge.to().point()));
    }

    /** Forgets the edges that lie wholly along earlier cells. */
    void enterCell() {
        if (edges.size() > 1) {
            edges.subList(0, edges.size() - 1).clear();
        }
    }

    void pin(GridPoint point) {
        if (pins.isEmpty() || !pins.get(pins.size() - 1).equals(point)) {
            pins.add(point);
        }
    }

    /** The line of one of its edges, directed to have the region on its left. */
    Line side(Edge edge) {
        return isFloor ? edge.line() : edge.line().reversed();
    }

    /** The side that is level with the point, if the point is beyond it. */
    @Nullable
    Line sideExcluding(ExactPoint point) {
        int low = 0;
        int high = edges.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edges.get(middle).to().point().compareTo(point) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int height = edges.get(low).line().side(point);
        return (isFloor ? height < 0 : height > 0) ? side(edges.get(low)) : null;
    }

    private List<GridPoint> hull() {
        pins.sort(isFloor ? Comparator.naturalOrder() : Comparator.reverseOrder());
        return Hulls.leftTurning(pins, GridPoint::orientation);
    }
}
