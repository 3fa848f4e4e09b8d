package dev.bricard.server.cli;

import dev.bricard.v1.GridPolygon;
import java.util.List;
import java.util.stream.Stream;

/** A rounded region in a few words. */
final class PolygonSummary {
    private PolygonSummary() {}

    static String of(List<GridPolygon> polygons, double grid) {
        if (polygons.isEmpty()) {
            return "nothing";
        }
        List<GridPolygon.Ring> rings = polygons.stream()
                .flatMap(polygon -> Stream.concat(Stream.of(polygon.getOuter()), polygon.getHolesList().stream()))
                .toList();
        return Words.count(polygons.size(), "polygon", "polygons") + " with "
                + Words.count(rings.size() - polygons.size(), "hole", "holes") + " and "
                + rings.stream().mapToInt(ring -> ring.getXyCount() / 2).sum() + " vertices, area "
                + Words.number(rings.stream().mapToDouble(PolygonSummary::area).sum() * grid * grid);
    }

    private static double area(GridPolygon.Ring ring) {
        double twice = 0;
        for (int i = 0; i < ring.getXyCount(); i += 2) {
            int next = (i + 2) % ring.getXyCount();
            long across = ring.getXy(i) + ring.getXy(next) - 2 * ring.getXy(0);
            twice += (double) across * (double) (ring.getXy(next + 1) - ring.getXy(i + 1));
        }
        return twice / 2;
    }
}
