package dev.bricard.kernel.region;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class RoundingTest {
    private static final Grid UNIT = Grid.binary(1);
    private static final Budget FREE = Budget.unlimited();

    private final Shapes shapes = new Shapes(5);

    private static Region region(double... xy) {
        return new Region(List.of(Point2.listOf(xy)), FillRule.EVEN_ODD);
    }

    private static GridRegion round(Region region, Grid grid, RoundingMode mode) {
        return ExactRegion.of(region, grid, FREE).round(mode, FREE);
    }

    private static Region asOperand(GridRegion region) {
        List<List<Point2>> rings = region.rings().stream()
                .map(ring -> ring.stream()
                        .map(p -> new Point2((double) p.x(), (double) p.y()))
                        .toList())
                .toList();
        return new Region(rings, FillRule.NON_ZERO);
    }

    private static long vertexCount(GridRegion region) {
        return region.rings().stream().flatMap(List::stream).distinct().count();
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void everyPromiseHoldsAgainstFractions(RoundingMode mode) {
        for (int i = 0; i < 40; i++) {
            shapes.nextCase();
            Region a = shapes.region();
            Region b = shapes.triangle();
            BooleanOperation operation = shapes.pick(BooleanOperation.values());
            Figure exact = Figure.of(a).combine(operation, Figure.of(b));
            GridRegion rounded = ExactRegion.of(a, operation, b, UNIT, FREE).round(mode, FREE);
            Jts.valid(rounded);
            List<Stick> lost = exact.excessOver(Figure.of(rounded));
            List<Stick> gained = Figure.of(rounded).excessOver(exact);
            Outline outline = new Outline(exact.boundary());
            if (mode != RoundingMode.NEAREST) {
                boolean inner = mode == RoundingMode.INNER;
                assertThat(inner ? gained : lost)
                        .as("%s %s %s", a, operation, b)
                        .isEmpty();
                assertThat(vertexCount(rounded))
                        .isLessThanOrEqualTo((inner ? outline : outline.complement()).boundForInnerRounding());
            }
            // A buffer's arcs are chords, which fall short of the reach by less than the thousandth that is added.
            Geometry band =
                    Jts.lines(outline.pieces()).buffer(Math.sqrt(mode == RoundingMode.NEAREST ? 0.5 : 2) + 1e-3, 32);
            List<Stick> changed = Stream.concat(lost.stream(), gained.stream()).toList();
            assertThat(changed.isEmpty() || band.covers(Jts.lines(changed))).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(RoundingMode.class)
    void jtsFindsEveryResultValidAndRoundingItAgainChangesNothing(RoundingMode mode) {
        for (int i = 0; i < 1500; i++) {
            shapes.nextCase();
            GridRegion rounded = ExactRegion.of(
                            shapes.region(), shapes.pick(BooleanOperation.values()), shapes.region(), UNIT, FREE)
                    .round(mode, FREE);
            Geometry geometry = Jts.valid(rounded);
            GridRegion again = round(asOperand(rounded), UNIT, mode);
            assertThat(Jts.valid(again).norm().toText())
                    .isEqualTo(geometry.norm().toText());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERSECTION", "UNION"})
    void operandsOnTheGridKeepTheTheoremsBounds(BooleanOperation operation) {
        boolean intersects = operation == BooleanOperation.INTERSECTION;
        for (int i = 0; i < 100; i++) {
            shapes.nextCaseOnGrid();
            Region a = asOperand(round(shapes.region(), UNIT, RoundingMode.NEAREST));
            Region b = shapes.triangle();
            ExactRegion region = ExactRegion.of(a, operation, b, UNIT, FREE);
            Outline exact =
                    new Outline(Figure.of(a).combine(operation, Figure.of(b)).boundary());
            GridRegion lean = region.round(intersects ? RoundingMode.INNER : RoundingMode.OUTER, FREE);
            GridRegion rich = region.round(intersects ? RoundingMode.OUTER : RoundingMode.INNER, FREE);
            assertThat(vertexCount(lean)).isLessThanOrEqualTo(exact.vertices().size());
            assertThat(vertexCount(rich))
                    .isLessThanOrEqualTo((intersects ? exact.complement() : exact).boundForInnerRounding());
            Outline rounded = new Outline(Figure.of(lean).boundary());
            assertThat((intersects ? rounded : rounded.complement()).reflexVertices())
                    .isSubsetOf((intersects ? exact : exact.complement()).reflexVertices());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INNER", "OUTER"})
    void convexRegionsStayConvex(RoundingMode mode) {
        int solid = 0;
        for (int i = 0; i < 1500; i++) {
            shapes.nextCase();
            Geometry rounded = Jts.valid(
                    ExactRegion.of(shapes.triangle(), BooleanOperation.INTERSECTION, shapes.triangle(), UNIT, FREE)
                            .round(mode, FREE));
            assertThat(rounded.getArea()).isEqualTo(rounded.convexHull().getArea());
            solid += rounded.getNumGeometries();
        }
        assertThat(solid).isGreaterThan(200);
    }

    @Test
    void pixelsLeaveNoTeeth() {
        Region arrow = region(0.5, 0.5, 40.5, 20.5, 0.5, 45.5, 10, 20);
        Outline outer =
                new Outline(Figure.of(round(arrow, UNIT, RoundingMode.OUTER)).boundary());
        assertThat(outer.reflexVertices()).containsExactly(Spot.of(new Point2(10, 20)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.3, 1e3, 1e9, 1e15})
    void aFineCircleIsBracketedAtAnySize(double radius) {
        List<Point2> ring = IntStream.range(0, 3000)
                .mapToDouble(i -> i * Math.PI / 1500)
                .mapToObj(t -> new Point2(0.3 + radius * Math.cos(t), radius * Math.sin(t)))
                .toList();
        Region circle = new Region(List.of(ring), FillRule.EVEN_ODD);
        Geometry inner = Jts.valid(round(circle, UNIT, RoundingMode.INNER));
        Geometry outer = Jts.valid(round(circle, UNIT, RoundingMode.OUTER));
        assertThat(outer.covers(inner)).isTrue();
        assertThat(Arrays.stream(inner.getCoordinates()))
                .allMatch(p -> abs(Math.hypot(p.x - 0.3, p.y) - radius) < 2 + radius * 1e-6);
    }

    @Test
    void aHoleThatTouchesItsOuterRingStaysAHole() {
        Region pinched = region(0, 0, 4, 0, 2, 2, 6, 2, 4, 0, 8, 0, 8, 8, 0, 8);
        assertThat(round(pinched, UNIT, RoundingMode.INNER).polygons())
                .singleElement()
                .satisfies(polygon -> assertThat(polygon.holes())
                        .containsExactly(List.of(new GridPoint(2, 2), new GridPoint(6, 2), new GridPoint(4, 0))));
    }

    @Test
    void decimalsOnADecimalGridDoNotMove() {
        Region box = region(0.1, 0.1, 0.7, 0.1, 0.7, 0.3, 0.1, 0.3);
        assertThat(Jts.valid(round(box, Grid.decimal(0.1), RoundingMode.INNER)).getArea())
                .isEqualTo(6 * 2);
        assertThat(Jts.valid(round(box, Grid.binary(0.1), RoundingMode.INNER)).getArea())
                .isEqualTo(5 * 1);
    }

    @Test
    void coordinatesBeyondTheGridAreRefusedWithTheLimit() {
        assertThatThrownBy(() -> round(region(0, 0, 1e300, 0, 0, 1), Grid.binary(1e-300), RoundingMode.INNER))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2^50 steps");
    }

    @Test
    void aBudgetStopsTheSweep() {
        Region scribble = new Region(
                List.of(new SplittableRandom(1)
                        .doubles(600)
                        .boxed()
                        .map(t -> new Point2(Math.cos(99 * t), t))
                        .toList()),
                FillRule.EVEN_ODD);
        assertThatThrownBy(() -> ExactRegion.of(scribble, UNIT, FREE.withWorkLimit(2000)))
                .isInstanceOf(BudgetExhausted.class);
    }
}
