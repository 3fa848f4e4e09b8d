package dev.bricard.kernel.mesh;

import static dev.bricard.kernel.region.RoundingMode.INNER;
import static dev.bricard.kernel.region.RoundingMode.NEAREST;
import static dev.bricard.kernel.region.RoundingMode.OUTER;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.Models;
import dev.bricard.kernel.solid.RandomModels;
import dev.bricard.kernel.solid.RandomModels.Sample;
import dev.bricard.kernel.solid.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class SlicerTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final View TOP = View.along(Vec3.Z);

    private final Models models = new Models();

    private static Slicer slicer(Models models, String id, RoundingMode mode, double grid) {
        return new Slicer(models.graph(id, Optional.empty()), "", Meshes.fineness(mode, grid, 0), Models.EFFORT);
    }

    private static List<Geometry> sections(Slicer slicer, View view, List<Double> offsets) {
        List<Geometry> sections = new ArrayList<>();
        slicer.sections(view, offsets, done -> {}, slice -> sections.add(inSteps(slice.region())));
        return sections;
    }

    private static Geometry inSteps(GridRegion region) {
        Geometry shape = JTS.createMultiPolygon(region.polygons().stream()
                .map(polygon -> JTS.createPolygon(
                        ring(polygon.outer()),
                        polygon.holes().stream().map(SlicerTest::ring).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
        assertThat(shape.isValid()).isTrue();
        return shape;
    }

    private static LinearRing ring(List<GridPoint> points) {
        return JTS.createLinearRing(
                Stream.concat(points.stream(), points.stream().limit(1))
                        .map(point -> new Coordinate((double) point.x(), (double) point.y()))
                        .toArray(Coordinate[]::new));
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void aPolygonOnTheGridIsUnchanged(RoundingMode mode) {
        String triangle =
                models.intersection(models.box(0.1, 0, 1, 1), models.add(new Node.HalfSpace(Models.at(3, 7), 2.4)));

        assertThat(slicer(models, triangle, mode, 0.1).contour(done -> {}).rings())
                .singleElement()
                .satisfies(ring -> assertThat(ring)
                        .containsExactlyInAnyOrder(new GridPoint(1, 0), new GridPoint(8, 0), new GridPoint(1, 3)));
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void aDiscKeepsTheDistancesThatItsModePromises(RoundingMode mode) {
        Geometry disc =
                inSteps(slicer(models, models.ball(1.234, 0, 0), mode, 0.01).contour(done -> {}));

        double reach = (mode == NEAREST ? Math.sqrt(0.5) : Math.sqrt(2)) + 1 / 32.0;
        Geometry centre = JTS.createPoint(new Coordinate(0, 0));
        assertThat(disc.getBoundary().distance(centre)).isGreaterThanOrEqualTo(123.4 - (mode == OUTER ? 0 : reach));
        assertThat(disc.getCoordinates()).allMatch(at -> Math.hypot(at.x, at.y) <= 123.4 + (mode == INNER ? 0 : reach));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void noPointNearTheBoundaryIsOnTheWrongSide(long seed) {
        RandomModels random = new RandomModels(seed);
        Sample sample = seed % 3 == 0 ? random.hidden() : random.plain(2, 3);
        SplittableRandom dice = new SplittableRandom(seed);
        double grid = 0.05;

        Geometry inner = inSteps(slicer(random.models, sample.id(), INNER, grid).contour(done -> {}));
        Geometry outer = inSteps(slicer(random.models, sample.id(), OUTER, grid).contour(done -> {}));

        assertThat(inner.isEmpty() || outer.covers(inner)).isTrue();
        for (Coordinate corner : outer.getCoordinates()) {
            Coordinate near = new Coordinate(corner.x + dice.nextDouble(-2, 2), corner.y + dice.nextDouble(-2, 2));
            double value = sample.at(grid * near.x, grid * near.y);
            boolean inInner = inner.contains(JTS.createPoint(near));
            assertThat(inInner ? value : 0).isLessThanOrEqualTo(sample.error());
            assertThat(outer.contains(JTS.createPoint(near)) ? 0 : value).isGreaterThanOrEqualTo(-sample.error());
            assertThat(inInner ? 0 : value).isGreaterThan(-1.5 * grid - sample.error());
        }
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void aSectionHoldsTheFacesThatLieInItsPlane(RoundingMode mode) {
        String tray = models.difference(models.box(0, 0, 0, 4, 3, 2), models.box(1, 1, 0.3, 3, 2, 2));

        assertThat(sections(slicer(models, tray, mode, 1), TOP, List.of(-1.0, 0.0, 0.3, 1.0, 2.0)))
                .extracting(Geometry::getArea)
                .containsExactly(0.0, 12.0, 12.0, 10.0, 10.0);
    }

    @Test
    void anObliqueSectionIsInTheFrameOfItsView() {
        View view = View.along(new Vec3(1, 2, 2));
        Vec3 centre = new Vec3(3, 0, 0);

        Geometry disc = sections(slicer(models, models.ball(1, 3, 0, 0), OUTER, 0.01), view, List.of(1.6))
                .get(0);

        assertThat(disc.getArea()).isBetween(PI * 80 * 80, PI * 81.5 * 81.5);
        assertThat(disc.getCentroid().getX()).isCloseTo(100 * centre.dot(view.xAxis()), within(0.5));
        assertThat(disc.getCentroid().getY()).isCloseTo(100 * centre.dot(view.yAxis()), within(0.5));
    }

    @Test
    void theShadowOfATorusIsARingFromAboveAndASlotFromTheSide() {
        String torus = models.add(new Node.Torus(1, 0.4));
        Slicer outer = slicer(models, torus, OUTER, 0.02);

        Geometry ring = inSteps(outer.shadow(TOP, done -> {}));
        Geometry slot = inSteps(slicer(models, torus, INNER, 0.02).shadow(View.along(Vec3.Y), done -> {}));

        assertThat(ring.getArea()).isBetween(PI * (70 * 70 - 30 * 30), PI * (71.5 * 71.5 - 28.5 * 28.5));
        assertThat(slot.getArea()).isBetween(100 * 37 + PI * 18.5 * 18.5, 100 * 40 + PI * 20 * 20);
    }

    @Test
    void layersAreCutThroughTheirMiddles() {
        Slicer slicer = slicer(models, models.box(0, 0, -0.1, 1, 1, 0.45), NEAREST, 0);

        assertThat(slicer.layers(TOP, 0.1)).containsExactly(-0.05, 0.05, 0.15, 0.25, 0.35, 0.45);
        assertThatThrownBy(() -> slicer.layers(TOP, 1e-6)).hasMessageContaining("10000 slices");
        assertThatThrownBy(() -> slicer.layers(TOP, 0)).hasMessageContaining("thickness");
        assertThatThrownBy(() -> slicer.contour(done -> {})).hasMessageContaining("section");
        assertThatThrownBy(() -> View.along(Vec3.ZERO)).hasMessageContaining("normal");
    }

    @Test
    void theDefaultGridSuitsAThinStrip() {
        String strip = models.intersection(models.ball(1, 0, 0), models.box(-2, -0.00777, 2, 0.00777));

        GridRegion region = slicer(models, strip, INNER, 0).contour(done -> {});

        assertThat(inSteps(region).getArea() * Math.pow(region.grid().step(), 2))
                .isCloseTo(4 * 0.00777, withinPercentage(1));
    }
}
