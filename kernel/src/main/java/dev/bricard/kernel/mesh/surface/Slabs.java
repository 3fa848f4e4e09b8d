package dev.bricard.kernel.mesh.surface;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Deals the vertices of a surface into slabs along its longest side. An edit changes only the triangles at one vertex, so
 * those whose neighbours are all in their own slab can be edited while other threads work in the other slabs.
 */
final class Slabs {
    private static final int MOST = 16;
    private static final int LEAST_VERTICES_EACH = 1000;

    final int count;
    private final Surface surface;
    private final byte[] slabs;

    Slabs(Surface surface) {
        this.surface = surface;
        slabs = new byte[surface.triangles().pointCount()];
        count = Math.max(1, Math.min(MOST, slabs.length / LEAST_VERTICES_EACH));
        DoubleSummaryStatistics widest = spread(0);
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            DoubleSummaryStatistics spread = spread(other);
            if (spread.getMax() - spread.getMin() > widest.getMax() - widest.getMin()) {
                widest = spread;
                axis = other;
            }
        }
        for (int vertex = 0; vertex < slabs.length; vertex++) {
            double share = (surface.point(vertex).get(axis) - widest.getMin()) / (widest.getMax() - widest.getMin());
            slabs[vertex] = (byte) Math.min(count - 1, (int) (share * count));
        }
    }

    private DoubleSummaryStatistics spread(int axis) {
        return IntStream.range(0, slabs.length)
                .mapToDouble(vertex -> surface.point(vertex).get(axis))
                .summaryStatistics();
    }

    int of(int vertex) {
        return slabs[vertex];
    }

    boolean isOnSeam(int vertex) {
        for (int i = 0; i < surface.triangles().degree(vertex); i++) {
            if (slabs[surface.after(surface.triangles().around(vertex, i), vertex)] != slabs[vertex]) {
                return true;
            }
        }
        return false;
    }
}
