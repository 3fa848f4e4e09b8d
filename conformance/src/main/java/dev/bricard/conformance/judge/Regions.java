package dev.bricard.conformance.judge;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.bricard.conformance.measure.Outlines;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.RoundRequest;
import dev.bricard.v1.RoundingMode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Judges of rounded regions. */
final class Regions {
    /** In square grid steps: more than doubles lose at a crossing, and less than any sliver in a case. */
    private static final double NO_AREA = 1e-9;

    /** A buffer's corners are chords, which fall short of its true reach by less than this. */
    private static final double BUFFER_SLACK = 1.005;

    private Regions() {}

    /** Polygons keep the promises of a RoundRequest. Its own {@code reach}, in grid steps, replaces the mode's. */
    static void rounds(JsonElement argument, JsonElement polygons) {
        JsonObject fields = argument.getAsJsonObject().deepCopy();
        Optional<JsonElement> ownReach = Optional.ofNullable(fields.remove("reach"));
        RoundRequest request = Json.read(fields, RoundRequest.newBuilder()).build();
        RoundingMode mode = request.getMode();
        double step = request.hasGrid() ? request.getGrid() : request.getDecimalGrid();
        Geometry exact = Outlines.exact(request);
        Geometry rounded = valid(Formats.reading("polygons", () -> Outlines.onGrid(Lists.elements(polygons), step)));
        double reach = ownReach.map(JsonElement::getAsDouble)
                .orElse(Math.sqrt(mode == RoundingMode.ROUNDING_MODE_NEAREST ? 0.5 : 2));
        Geometry gained = less(rounded, exact);
        Geometry lost = less(exact, rounded);
        if (mode == RoundingMode.ROUNDING_MODE_INNER) {
            nothing(gained, step, "sticks out of the exact region");
        } else if (mode == RoundingMode.ROUNDING_MODE_OUTER) {
            nothing(lost, step, "of the exact region is not covered");
        }
        Geometry band = exact.getBoundary().buffer(BUFFER_SLACK * reach * step, 16);
        nothing(less(gained, band), step, "is gained too far from the boundary");
        nothing(less(lost, band), step, "is lost too far from the boundary");
    }

    /** Of a GeoJSON file, or a message with a grid and polygons. Distances are of the boundary, from the origin. */
    static JsonObject facts(JsonElement actual) {
        Geometry region = valid(
                actual.isJsonObject()
                        ? Outlines.onGrid(
                                Lists.elements(Selector.select(actual, "polygons")),
                                Plain.number(Selector.select(
                                        actual, actual.getAsJsonObject().has("decimalGrid") ? "decimalGrid" : "grid")))
                        : Outlines.geoJson(Json.object(Formats.text(actual))
                                .orElseThrow(() -> Mismatch.of("GeoJSON", Formats.text(actual)))));
        List<Coordinate> vertices = List.of(region.getCoordinates());
        Coordinate origin = new Coordinate(0, 0);
        JsonObject facts = new JsonObject();
        facts.addProperty("area", region.getArea());
        facts.addProperty("pieces", region.getNumGeometries());
        facts.addProperty(
                "holes", polygons(region).mapToInt(Polygon::getNumInteriorRing).sum());
        if (!region.isEmpty()) {
            facts.addProperty(
                    "nearest", region.getBoundary().distance(region.getFactory().createPoint(origin)));
            facts.addProperty(
                    "farthest",
                    vertices.stream().mapToDouble(origin::distance).max().orElseThrow());
            facts.addProperty(
                    "decimals",
                    vertices.stream()
                            .flatMapToDouble(vertex -> DoubleStream.of(vertex.x, vertex.y))
                            .mapToInt(value -> BigDecimal.valueOf(value)
                                    .stripTrailingZeros()
                                    .scale())
                            .max()
                            .orElseThrow());
        }
        return facts;
    }

    private static Geometry valid(Geometry region) {
        IsValidOp validity = new IsValidOp(region);
        if (!validity.isValid()) {
            throw Mismatch.of("valid polygons", validity.getValidationError());
        }
        boolean oriented = polygons(region)
                .allMatch(polygon ->
                        Orientation.isCCWArea(polygon.getExteriorRing().getCoordinates())
                                && IntStream.range(0, polygon.getNumInteriorRing())
                                        .noneMatch(i -> Orientation.isCCWArea(
                                                polygon.getInteriorRingN(i).getCoordinates())));
        Mismatch.unless(oriented, "outer rings counter-clockwise and holes clockwise", region);
        return region;
    }

    private static Stream<Polygon> polygons(Geometry region) {
        return IntStream.range(0, region.getNumGeometries()).mapToObj(i -> (Polygon) region.getGeometryN(i));
    }

    private static Geometry less(Geometry whole, Geometry part) {
        return OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE).buffer(0);
    }

    private static void nothing(Geometry excess, double step, String complaint) {
        if (excess.getArea() > NO_AREA * step * step) {
            throw new Mismatch("an area of " + (float) excess.getArea() + ", near " + excess.getInteriorPoint() + ", "
                    + complaint);
        }
    }
}
