package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A set of grid points in a k-d tree with tight boxes. */
public final class PointTree {
    private static final int LEAF_SIZE = 4;

    /** A shape to search. It must meet every box round a point that it holds, and no lone point that it does not. */
    @FunctionalInterface
    public interface Query {
        boolean meets(long minX, long minY, long maxX, long maxY);
    }

    /** The box round the points from {@code start} to {@code end}. */
    private record Node(
            long minX,
            long minY,
            long maxX,
            long maxY,
            int start,
            int end,
            @Nullable Node low,
            @Nullable Node high) {}

    private final GridPoint[] points;
    private final SplittableRandom pivots = new SplittableRandom(0);
    private final Node root;

    /** The grid points nearest to some vertices. */
    public PointTree(List<Vertex> vertices) {
        points = vertices.stream()
                .map(vertex -> vertex.point().round(Rounding.NEAREST))
                .sorted()
                .distinct()
                .toArray(GridPoint[]::new);
        root = build(0, points.length);
    }

    /** The points that the shape holds, in no order, in a list that the caller may change. */
    public List<GridPoint> search(Query query) {
        List<GridPoint> found = new ArrayList<>(3);
        collect(root, query, found);
        return found;
    }

    private void collect(Node node, Query query, List<GridPoint> found) {
        if (!query.meets(node.minX, node.minY, node.maxX, node.maxY)) {
            return;
        }
        if (node.low != null && node.high != null) {
            collect(node.low, query, found);
            collect(node.high, query, found);
            return;
        }
        for (int i = node.start; i < node.end; i++) {
            GridPoint point = points[i];
            if (query.meets(point.x(), point.y(), point.x(), point.y())) {
                found.add(point);
            }
        }
    }

    private Node build(int start, int end) {
        long minX = Long.MAX_VALUE;
        long minY = Long.MAX_VALUE;
        long maxX = Long.MIN_VALUE;
        long maxY = Long.MIN_VALUE;
        for (int i = start; i < end; i++) {
            minX = Math.min(minX, points[i].x());
            minY = Math.min(minY, points[i].y());
            maxX = Math.max(maxX, points[i].x());
            maxY = Math.max(maxY, points[i].y());
        }
        if (end - start <= LEAF_SIZE) {
            return new Node(minX, minY, maxX, maxY, start, end, null, null);
        }
        int middle = (start + end) >>> 1;
        select(start, end - 1, middle, maxX - minX >= maxY - minY);
        return new Node(minX, minY, maxX, maxY, start, end, build(start, middle), build(middle, end));
    }

    /** Hoare's selection: moves the points that are lower along an axis before {@code middle}, and the rest after. */
    private void select(int first, int last, int middle, boolean byX) {
        while (first < last) {
            long pivot = key(pivots.nextInt(first, last + 1), byX);
            int i = first;
            int j = last;
            while (i <= j) {
                while (key(i, byX) < pivot) {
                    i++;
                }
                while (key(j, byX) > pivot) {
                    j--;
                }
                if (i <= j) {
                    GridPoint swapped = points[i];
                    points[i++] = points[j];
                    points[j--] = swapped;
                }
            }
            first = j < middle ? i : first;
            last = middle < i ? j : last;
        }
    }

    private long key(int index, boolean byX) {
        return byX ? points[index].x() : points[index].y();
    }
}
