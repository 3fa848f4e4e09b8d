package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.region.arrangement.Edge;
import dev.bricard.kernel.region.arrangement.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves that a thin triangle lies within √2 steps of an exact boundary, or gives up.
 *
 * <p>What one edge reaches is convex, so a slice of the triangle is reached if one edge reaches its corners. Slices are
 * halved until that is so. The work is in doubles, measured from the triangle's tip, with room for their errors.
 */
final class Reach {
    /** √2, less far more than the roundoff of a distance near it. */
    private static final double STEPS = 1.414;

    /** How many edges are followed each way. */
    private static final int MOST_EDGES = 12;

    /** A slice of so many steps is not halved again. */
    private static final double SHORTEST_SLICE = 0.25;

    private record Offset(double x, double y) {
        Offset minus(Offset other) {
            return new Offset(x - other.x, y - other.y);
        }

        double length() {
            return Math.sqrt(x * x + y * y);
        }

        Offset towards(Offset other, double share) {
            return new Offset(x + share * (other.x - x), y + share * (other.y - y));
        }

        /** Any share from 0 to 1 names a point of the segment, so its own roundoff does no harm. */
        Offset footOn(Offset from, Offset to) {
            Offset along = to.minus(from);
            double share = ((x - from.x) * along.x + (y - from.y) * along.y) / (along.x * along.x + along.y * along.y);
            return from.towards(to, share > 0 ? Math.min(share, 1) : 0);
        }
    }

    /** The points that an edge surely reaches. */
    private record Capsule(Offset from, Offset to, double radius) {
        boolean holds(Offset point) {
            return point.minus(point.footOn(from, to)).length() < radius;
        }
    }

    /** A cut across the triangle, from one of its sides to its base. */
    private record Cut(Offset side, Offset base) {
        boolean isIn(Capsule capsule) {
            return capsule.holds(side) && capsule.holds(base);
        }
    }

    private final GridPoint tip;
    private final List<Capsule> capsules = new ArrayList<>();

    private Reach(GridPoint tip) {
        this.tip = tip;
    }

    /** Tries the edges at an exact vertex near the tip, which nearly always suffice, and then those beyond them. */
    static boolean covers(Vertex near, GridPoint a, GridPoint tip, GridPoint c) {
        return covers(near, 1, a, tip, c) || covers(near, MOST_EDGES, a, tip, c);
    }

    private static boolean covers(Vertex near, int edges, GridPoint a, GridPoint tip, GridPoint c) {
        Reach reach = new Reach(tip);
        Offset first = reach.offset(ExactPoint.of(a));
        Offset last = reach.offset(ExactPoint.of(c));
        for (int i = 0; i < Math.min(near.degree(), MOST_EDGES); i++) {
            reach.follow(near, near.clockwise(i), edges, Math.max(first.length(), last.length()));
        }
        Offset top = new Offset(0, 0);
        Cut altitude = new Cut(top, top.footOn(first, last));
        return reach.covers(new Cut(first, first), altitude) && reach.covers(altitude, new Cut(last, last));
    }

    private void follow(Vertex start, Edge first, int edges, double distance) {
        Vertex vertex = start;
        Edge edge = first;
        for (int count = 0; count < edges; count++) {
            Vertex next = edge.from().index() == vertex.index() ? edge.to() : edge.from();
            Offset from = offset(vertex.point());
            Offset to = offset(next.point());
            double doubt = vertex.point().error()
                    + next.point().error()
                    + 256 * Math.ulp(distance + from.length() + to.length());
            capsules.add(new Capsule(from, to, STEPS - doubt));
            if (next.degree() > 2 || next.index() == start.index() || to.length() > distance + STEPS) {
                return;
            }
            vertex = next;
            edge = next.clockwise(next.clockwise(0) == edge ? 1 : 0);
        }
    }

    private boolean covers(Cut from, Cut to) {
        for (Capsule capsule : capsules) {
            if (from.isIn(capsule) && to.isIn(capsule)) {
                return true;
            }
        }
        Cut middle = new Cut(from.side.towards(to.side, 0.5), from.base.towards(to.base, 0.5));
        return from.side.minus(to.side).length() > SHORTEST_SLICE
                && capsules.stream().anyMatch(middle::isIn)
                && covers(from, middle)
                && covers(middle, to);
    }

    private Offset offset(ExactPoint point) {
        return new Offset(point.x() - (double) tip.x(), point.y() - (double) tip.y());
    }
}
