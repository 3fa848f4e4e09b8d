package dev.bricard.kernel.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Convex hulls, by Andrew's monotone chain. */
public final class Hulls {
    /** 1 for a left turn, -1 for a right turn, 0 for neither. */
    @FunctionalInterface
    public interface Orientation<P> {
        int of(P a, P b, P c);
    }

    private Hulls() {}

    /** The corners of the convex hull of one or more points, counter-clockwise from the least. */
    public static <P extends Comparable<P>> List<P> around(List<P> points, Orientation<P> orientation) {
        List<P> sorted = new ArrayList<>(points);
        Collections.sort(sorted);
        List<P> corners = leftTurning(sorted, orientation);
        Collections.reverse(sorted);
        List<P> upper = leftTurning(sorted, orientation);
        corners.addAll(upper.subList(1, Math.max(1, upper.size() - 1)));
        return corners;
    }

    /** The lower hull of points in rising order, or the upper hull of points in falling order. They may repeat. */
    public static <P> List<P> leftTurning(List<P> sorted, Orientation<P> orientation) {
        List<P> hull = new ArrayList<>(sorted.size());
        for (P point : sorted) {
            int size = hull.size();
            while (size >= 2 && orientation.of(hull.get(size - 2), hull.get(size - 1), point) <= 0) {
                hull.remove(--size);
            }
            if (size != 1 || !hull.get(0).equals(point)) {
                hull.add(point);
            }
        }
        return hull;
    }
}
