package dev.bricard.kernel.exchange.planar;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.region.GridPolygon;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A feature collection as in RFC 7946, in the drawing's own coordinates. The member "units" names their unit. */
record GeoJsonWriter(LengthUnit unit, Consumer<String> out) implements PlanarWriter {
    @Override
    public void write(GridRegion region) {
        collection(region.polygons(), polygon -> feature("", "", "Polygon", () -> rings(polygon, region.grid())));
    }

    /** One feature for each slice, with the property "offset". */
    @Override
    public void write(List<Slice> stack) {
        collection(
                stack,
                slice -> feature(
                        "",
                        ", \"offset\": " + Numerals.of(slice.offset()),
                        "MultiPolygon",
                        () -> array(
                                slice.region().polygons(),
                                ",\n",
                                polygon -> rings(polygon, slice.region().grid()))));
    }

    @Override
    public void write(Drawing drawing, double tolerance) {
        Consumer<Vec3> position = point -> out.accept("[" + Numerals.pair(point, ", ") + "]");
        collection(
                drawing.curves(),
                curve -> feature(
                        "\"id\": " + quoted(curve.id()) + ", ",
                        "",
                        "LineString",
                        () -> array(curve.polyline(tolerance), ", ", position)));
    }

    private void rings(GridPolygon polygon, Grid grid) {
        Consumer<GridPoint> position = point -> out.accept("[" + Numerals.pair(point, grid, ", ") + "]");
        array(
                polygon.rings(),
                ",\n",
                ring -> array(
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList(), ", ", position));
    }

    private <T> void collection(List<T> items, Consumer<T> feature) {
        out.accept("{\"type\": \"FeatureCollection\", " + units() + ", \"features\":\n");
        array(items, ",\n", feature);
        out.accept("}\n");
    }

    private void feature(String members, String properties, String type, Runnable coordinates) {
        out.accept("{\"type\": \"Feature\", " + members + "\"properties\": {" + units() + properties + "}, ");
        out.accept("\"geometry\": {\"type\": \"" + type + "\", \"coordinates\": ");
        coordinates.run();
        out.accept("}}");
    }

    private <T> void array(List<T> items, String separator, Consumer<T> element) {
        out.accept("[");
        for (int i = 0; i < items.size(); i++) {
            out.accept(i == 0 ? "" : separator);
            element.accept(items.get(i));
        }
        out.accept("]");
    }

    private String units() {
        return "\"units\": " + quoted(unit.symbol);
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
