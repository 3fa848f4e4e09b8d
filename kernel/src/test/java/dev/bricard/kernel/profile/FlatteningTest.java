package dev.bricard.kernel.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Jts;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

class FlatteningTest {
    private static final double TOLERANCE = 0.02;
    private static final List<Double> KNOTS = List.of(0.0, 0.0, 0.0, 0.0, 0.3, 0.5, 1.0, 1.0, 1.0, 1.0);
    private static final List<Double> WEIGHTS = List.of(1.0, 2.0, 0.5, 3.0, 1.0, 1.0);
    private static final double[] CONTROLS = {40, 30, 33, 42, 26, 20, 18, 40, 8, 22, 0, 30};

    private final Pen pen = new Pen();

    /** The curves of the plate by their textbook formulas, for t from 0 to 1. */
    private final List<DoubleFunction<Vec3>> curves = new ArrayList<>();

    private static DoubleFunction<Vec3> ellipse(double x, double y, Vec3 major, Vec3 minor, double turns) {
        return t -> new Vec3(x, y, 0)
                .plus(major.times(Math.cos(2 * Math.PI * turns * t)))
                .plus(minor.times(Math.sin(2 * Math.PI * turns * t)));
    }

    private static double basis(int i, int degree, double t) {
        if (degree == 0) {
            return KNOTS.get(i) <= t && t < KNOTS.get(i + 1) ? 1 : 0;
        }
        double rise = KNOTS.get(i + degree) - KNOTS.get(i);
        double fall = KNOTS.get(i + degree + 1) - KNOTS.get(i + 1);
        return (rise == 0 ? 0 : (t - KNOTS.get(i)) / rise * basis(i, degree - 1, t))
                + (fall == 0 ? 0 : (KNOTS.get(i + degree + 1) - t) / fall * basis(i + 1, degree - 1, t));
    }

    private static Vec3 wave(double t) {
        Vec3 sum = IntStream.range(0, WEIGHTS.size())
                .mapToObj(i -> new Vec3(CONTROLS[2 * i], CONTROLS[2 * i + 1], 1).times(WEIGHTS.get(i) * basis(i, 3, t)))
                .reduce(Vec3.ZERO, Vec3::plus);
        return new Vec3(sum.x() / sum.z(), sum.y() / sum.z(), 0);
    }

    /** A plate with every kind of curve, convex and concave. */
    private void drawPlate() {
        pen.add("bend", new Shape.Bend(pen.at(0, 0), pen.at(40, 0), -0.25));
        curves.add(
                ellipse(20, -37.5, new Vec3(-20, 37.5, 0), new Vec3(37.5, 20, 0), 4 * Math.atan(0.25) / (2 * Math.PI)));
        pen.add("arc", new Shape.Arc(pen.at(40, 15), pen.at(40, 0), pen.at(40, 30)));
        curves.add(ellipse(40, 15, new Vec3(0, -15, 0), new Vec3(15, 0, 0), 0.5));
        pen.spline("wave", 3, KNOTS, WEIGHTS, CONTROLS);
        curves.add(FlatteningTest::wave);
        pen.add("cap", new Shape.EllipticalArc(pen.at(0, 15), pen.at(0, 30), 6, pen.at(0, 30), pen.at(0, 0)));
        curves.add(ellipse(0, 15, new Vec3(0, 15, 0), new Vec3(-6, 0, 0), 0.5));
        pen.add("oval", new Shape.Ellipse(pen.at(20, 15), pen.at(28, 21), 2.5));
        curves.add(ellipse(20, 15, new Vec3(8, 6, 0), new Vec3(-1.5, 2, 0), 1));
        pen.circle("bore", 44, 15, 5).circle("island", 44, 15, 4.99);
        curves.add(ellipse(44, 15, new Vec3(5, 0, 0), new Vec3(0, 5, 0), 1));
        curves.add(ellipse(44, 15, new Vec3(4.99, 0, 0), new Vec3(0, 4.99, 0), 1));
    }

    private GridRegion polygons(RoundingMode mode, double tolerance, @Nullable Grid grid) {
        Profile profile = Profile.of(pen.drawing(), Budget.unlimited());
        assertThat(profile.faults()).isEmpty();
        return profile.polygons(mode, Precision.of(tolerance, grid, pen.drawing()), Budget.unlimited());
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void everyKindOfCurveStaysOnItsSideAndWithinTheTolerance(RoundingMode mode) {
        drawPlate();
        GridRegion region = polygons(mode, TOLERANCE, null);
        double step = region.grid().step();
        Geometry polygons = Jts.valid(region);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygons);
        List<Coordinate[]> dense = curves.stream()
                .map(curve -> IntStream.range(0, 5000)
                        .mapToObj(i -> curve.apply((i + 1e-6) / 4999.00001))
                        .map(p -> new Coordinate(p.x() / step, p.y() / step))
                        .toArray(Coordinate[]::new))
                .toList();
        if (mode != RoundingMode.NEAREST) {
            int wrongSide = mode == RoundingMode.INNER ? Location.INTERIOR : Location.EXTERIOR;
            assertThat(dense.stream().flatMap(Arrays::stream)).noneMatch(p -> locator.locate(p) == wrongSide);
        }
        IndexedFacetDistance toCurves = new IndexedFacetDistance(polygons.getFactory()
                .buildGeometry(dense.stream()
                        .map(polygons.getFactory()::createLineString)
                        .toList()));
        Geometry rim = Densifier.densify(polygons.getBoundary(), 0.1 / step);
        assertThat(rim.getCoordinates())
                .allMatch(p -> toCurves.distance(rim.getFactory().createPoint(p)) * step <= TOLERANCE);
        assertThat(locator.locate(new Coordinate(5 / step, 15 / step))).isEqualTo(Location.INTERIOR);
        assertThat(locator.locate(new Coordinate(20 / step, 15 / step))).isEqualTo(Location.EXTERIOR);
    }

    @Test
    void straightEdgesOnTheGridDoNotMoveAndAConvexSlotStaysConvex() {
        pen.segment("low", 0, 0, 2.3, 0).add("right", new Shape.Bend(pen.at(2.3, 0), pen.at(2.3, 0.7), 1));
        pen.segment("high", 2.3, 0.7, 0, 0.7).add("left", new Shape.Bend(pen.at(0, 0.7), pen.at(0, 0), 1));
        GridRegion inner = polygons(RoundingMode.INNER, 0, Grid.decimal(0.01));
        assertThat(inner.polygons().get(0).outer()).containsSequence(new GridPoint(0, 0), new GridPoint(230, 0));
        assertThat(Jts.valid(inner).getArea())
                .isEqualTo(Jts.valid(inner).convexHull().getArea());
    }

    @ParameterizedTest
    @EnumSource(names = {"INNER", "OUTER"})
    void aRoundHoleStaysConvex(RoundingMode mode) {
        pen.polygon("plate", 0, 0, 120, 0, 120, 30, 0, 30);
        List.of(2.3, 9.0, 14.1).forEach(radius -> pen.circle("hole" + radius, 7 * radius, 15, radius));
        Polygon plate =
                (Polygon) Jts.valid(polygons(mode, 0, Grid.decimal(0.5))).getGeometryN(0);
        assertThat(IntStream.range(0, 3).mapToObj(plate::getInteriorRingN))
                .allMatch(hole -> plate.getFactory().createPolygon(hole).equalsTopo(hole.convexHull()));
    }

    /** Repeated points and knots make zero speeds and corners, which no sideways push can follow. */
    @ParameterizedTest
    @EnumSource(names = {"INNER", "OUTER"})
    void randomSplinesWithCornersStayOnTheirSide(RoundingMode mode) {
        SplittableRandom random = new SplittableRandom(3);
        int sound = 0;
        for (int round = 0; round < 60; round++) {
            int degree = random.nextInt(1, 5);
            int count = 2 * degree + 1;
            double[] xy = new double[2 * count];
            for (int i = 1; i < count; i++) {
                xy[2 * i] = i == count - 1
                        ? 20
                        : random.nextInt(4) == 0 ? xy[2 * i - 2] : random.nextInt(3 * i, 20 + 3 * i) / 2.0;
                xy[2 * i + 1] = i == count - 1 ? 0 : xy[2 * i] == xy[2 * i - 2] ? xy[2 * i - 1] : random.nextInt(1, 20);
            }
            List<Double> knots = IntStream.rangeClosed(0, count + degree)
                    .mapToObj(i -> i <= degree ? 0.0 : i < count ? 1.0 : 2.0)
                    .toList();
            Drawing drawing = new Pen()
                    .spline("top", degree, knots, List.of(), xy)
                    .segment("base", 0, 0, 20, 0)
                    .drawing();
            Profile profile = Profile.of(drawing, Budget.unlimited());
            if (!profile.faults().isEmpty()) {
                continue;
            }
            sound++;
            Precision precision = new Precision(Math.pow(10, random.nextDouble(-2, 1)), Grid.decimal(1e-9));
            Geometry polygons = Jts.valid(profile.polygons(mode, precision, Budget.unlimited()));
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygons);
            int wrongSide = mode == RoundingMode.INNER ? Location.INTERIOR : Location.EXTERIOR;
            assertThat(drawing.curves().get(0).pieces().stream()
                            .flatMap(piece -> IntStream.range(1, 256).mapToObj(i -> piece.at(i / 256.0)))
                            .map(p -> new Coordinate(p.x() * 1e9, p.y() * 1e9)))
                    .noneMatch(p -> locator.locate(p) == wrongSide);
        }
        assertThat(sound).isGreaterThan(30);
    }

    @Test
    void aRadiusAHairShortOfAGridPointLeavesItOut() {
        pen.circle("disc", 100, 0, Math.nextDown(5.0));
        assertThat(polygons(RoundingMode.INNER, 1e-3, Grid.binary(1))
                        .polygons()
                        .get(0)
                        .outer())
                .isNotEmpty()
                .allMatch(p -> (p.x() - 100) * (p.x() - 100) + p.y() * p.y() < 25);
    }

    @Test
    void aToleranceOutOfReachIsRefused() {
        pen.circle("disc", 0, 0, 1000);
        assertThatThrownBy(() -> polygons(RoundingMode.INNER, 1e-8 / 2, null))
                .hasMessageContaining("500000 straight pieces");
        assertThatThrownBy(() -> polygons(RoundingMode.INNER, 1e-14, null)).hasMessageContaining("must be at least");
        assertThatThrownBy(() -> polygons(RoundingMode.INNER, -1, null)).hasMessageContaining("above 0");
    }
}
