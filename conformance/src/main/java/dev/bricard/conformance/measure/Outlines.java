package dev.bricard.conformance.measure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.FillRule;
import dev.bricard.v1.Region;
import dev.bricard.v1.RoundRequest;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads flat regions as JTS geometry, whose Booleans owe nothing to the daemon's. */
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Outlines() {}

    /** The region that a RoundRequest asks for, before rounding. Its rings are filled even-odd. */
    public static Geometry exact(RoundRequest request) {
        int operation = switch (request.getOperation()) {
            case BOOLEAN_OPERATION_INTERSECTION -> OverlayNG.INTERSECTION;
            case BOOLEAN_OPERATION_DIFFERENCE -> OverlayNG.DIFFERENCE;
            case BOOLEAN_OPERATION_XOR -> OverlayNG.SYMDIFFERENCE;
            default -> OverlayNG.UNION;
        };
        return OverlayNGRobust.overlay(filled(request.getA()), filled(request.getB()), operation)
                .buffer(0);
    }

    /** From a list of GridPolygon messages, none of them continued. */
    public static Geometry onGrid(List<JsonElement> polygons, double step) {
        return multiPolygon(polygons.stream()
                .map(JsonElement::getAsJsonObject)
                .map(polygon -> Stream.concat(Stream.of(polygon.get("outer")), Json.list(polygon, "holes").stream())
                        .map(ring -> ring(Vec.numbers(ring.getAsJsonObject().get("xy")), step))));
    }

    /** From a collection of features that are polygons or multi-polygons. */
    public static Geometry geoJson(JsonObject file) {
        return multiPolygon(Json.list(file, "features").stream()
                .map(feature -> feature.getAsJsonObject().getAsJsonObject("geometry"))
                .flatMap(geometry -> geometry.get("type").getAsString().equals("Polygon")
                        ? Stream.of(geometry.get("coordinates"))
                        : Json.list(geometry, "coordinates").stream())
                .map(polygon -> polygon.getAsJsonArray().asList().stream()
                        .map(ring -> ring(
                                ring.getAsJsonArray().asList().stream()
                                        .flatMapToDouble(place -> DoubleStream.of(Vec.numbers(place))
                                                .limit(2))
                                        .toArray(),
                                1))));
    }

    private static Geometry filled(Region region) {
        if (region.getFillRule() == FillRule.FILL_RULE_NON_ZERO) {
            throw new BadCase("the suite fills rings even-odd only");
        }
        return region.getRingsList().stream()
                .map(ring -> GeometryFixer.fix(FACTORY.createPolygon(
                        ring(ring.getXyList().stream().mapToDouble(x -> x).toArray(), 1))))
                .reduce(
                        FACTORY.createPolygon(),
                        (sum, next) -> OverlayNGRobust.overlay(sum, next, OverlayNG.SYMDIFFERENCE));
    }

    private static Geometry multiPolygon(Stream<Stream<LinearRing>> polygons) {
        return FACTORY.createMultiPolygon(polygons.map(Stream::toList)
                .map(rings -> FACTORY.createPolygon(
                        rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    private static LinearRing ring(double[] xy, double step) {
        return FACTORY.createLinearRing(IntStream.rangeClosed(0, xy.length / 2)
                .map(i -> 2 * i % xy.length)
                .mapToObj(i -> new Coordinate(step * xy[i], step * xy[i + 1]))
                .toArray(Coordinate[]::new));
    }
}
