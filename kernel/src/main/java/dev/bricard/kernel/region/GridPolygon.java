package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.region.arrangement.Boundary;
import dev.bricard.kernel.region.arrangement.Polygons;
import java.util.List;
import java.util.stream.Stream;

/** A counter-clockwise ring and its clockwise holes. Rings may touch each other at vertices. */
public record GridPolygon(List<GridPoint> outer, List<List<GridPoint>> holes) {
    public GridPolygon {
        outer = List.copyOf(outer);
        holes = holes.isEmpty() ? List.of() : holes.stream().map(List::copyOf).toList();
    }

    static GridPolygon of(List<List<GridPoint>> rings) {
        return new GridPolygon(rings.get(0), rings.subList(1, rings.size()));
    }

    /** The polygons of a boundary whose vertices are on the grid. */
    static List<GridPolygon> listOf(Boundary boundary) {
        return Polygons.of(boundary, vertex -> vertex.point().round(Rounding.NEAREST)).stream()
                .map(GridPolygon::of)
                .toList();
    }

    /** The outer ring, then the holes. */
    public List<List<GridPoint>> rings() {
        return Stream.concat(Stream.of(outer), holes.stream()).toList();
    }
}
