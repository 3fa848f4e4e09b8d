package dev.bricard.kernel.region;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;

/** A second opinion on rounded regions. */
public final class Jts {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Jts() {}

    /** The region, counted in steps, once JTS has found it valid and its rings the right way round. */
    public static Geometry valid(GridRegion region) {
        Geometry geometry = FACTORY.createMultiPolygon(region.polygons().stream()
                .map(polygon -> FACTORY.createPolygon(
                        ring(polygon.outer(), true),
                        polygon.holes().stream().map(hole -> ring(hole, false)).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
        assertThat(new IsValidOp(geometry).getValidationError())
                .as("%s", region)
                .isNull();
        return geometry;
    }

    static Geometry lines(List<Stick> sticks) {
        return FACTORY.createMultiLineString(sticks.stream()
                .map(stick -> FACTORY.createLineString(new Coordinate[] {at(stick.start()), at(stick.end())}))
                .toArray(LineString[]::new));
    }

    private static Coordinate at(Spot spot) {
        return new Coordinate(spot.x().toDouble(), spot.y().toDouble());
    }

    private static LinearRing ring(List<GridPoint> points, boolean counterClockwise) {
        Coordinate[] closed = Stream.concat(points.stream(), Stream.of(points.get(0)))
                .map(point -> new Coordinate((double) point.x(), (double) point.y()))
                .toArray(Coordinate[]::new);
        assertThat(Orientation.isCCW(closed)).isEqualTo(counterClockwise);
        return FACTORY.createLinearRing(closed);
    }
}
