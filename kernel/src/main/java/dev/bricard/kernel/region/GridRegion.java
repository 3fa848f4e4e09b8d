package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import java.util.List;

/** A rounded region: polygons whose interiors are disjoint, with their vertices counted in steps of a grid. */
public record GridRegion(Grid grid, List<GridPolygon> polygons) {
    public GridRegion {
        polygons = List.copyOf(polygons);
    }

    /** Every outer ring, each followed by its holes. */
    public List<List<GridPoint>> rings() {
        return polygons.stream().flatMap(polygon -> polygon.rings().stream()).toList();
    }
}
