package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.kernel.region.arrangement.Boundary;
import dev.bricard.kernel.region.arrangement.Edge;
import dev.bricard.kernel.region.arrangement.HotPixels;
import dev.bricard.kernel.region.arrangement.Polygons;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;

/** Rounds segments to the nearest grid points without making any cross. See {@link HotPixels}. */
public final class SnapRounding {
    private SnapRounding() {}

    /**
     * For each segment, the polyline that replaces it. Spends a unit of work for each vertex of the arrangement, and
     * for each of the answer.
     */
    public static List<List<GridPoint>> of(List<Segment2> segments, Grid grid, Budget budget) {
        HotPixels pixels =
                new HotPixels(Arrangement.of(segments, grid::inSteps, budget).vertices(), budget);
        return segments.stream()
                .map(segment -> pixels.route(grid.inSteps(segment.start()), grid.inSteps(segment.end())))
                .toList();
    }

    /** A boundary, snapped, without the parts that this leaves with no width. */
    static List<GridPolygon> round(Boundary boundary, Budget budget) {
        HotPixels pixels = new HotPixels(boundary.vertices(), budget);
        List<List<GridPoint>> rings = new ArrayList<>();
        for (List<List<Edge>> polygon : Polygons.edgesOf(boundary)) {
            for (List<Edge> edges : polygon) {
                List<GridPoint> ring = new ArrayList<>(edges.size());
                for (Edge edge : edges) {
                    List<GridPoint> route = pixels.route(edge);
                    for (int i = 0; i + 1 < route.size(); i++) {
                        ring.add(route.get(Boundary.isFloor(edge) ? i : route.size() - 1 - i));
                    }
                }
                rings.add(ring);
            }
        }
        return GridPolygon.listOf(Boundary.enclosedBy(rings, budget));
    }
}
