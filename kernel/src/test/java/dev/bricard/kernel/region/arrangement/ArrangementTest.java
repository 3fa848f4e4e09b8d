package dev.bricard.kernel.region.arrangement;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import dev.bricard.kernel.region.Shapes;
import dev.bricard.kernel.region.SnapRounding;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final Grid UNIT = Grid.binary(1);

    private final Shapes shapes = new Shapes(7);

    private static Arrangement arrange(List<Segment2> segments) {
        return Arrangement.of(segments, UNIT::inSteps, Budget.unlimited());
    }

    @Test
    void verticesEdgesAndWallsAgreeWithCuttingEveryPair() {
        for (int i = 0; i < 250; i++) {
            shapes.nextCase();
            List<Segment2> segments = shapes.segments();
            List<Stick> sticks = segments.stream().map(Stick::of).toList();
            Set<Spot> ends = new TreeSet<>();
            sticks.forEach(stick -> ends.addAll(List.of(stick.start(), stick.end())));
            Set<Stick> pieces = sticks.stream()
                    .flatMap(stick -> stick.cutBy(sticks).stream())
                    .collect(Collectors.toSet());
            pieces.forEach(piece -> ends.add(piece.end()));
            List<Spot> spots = List.copyOf(ends);

            Arrangement arrangement = arrange(segments);
            Function<Edge, Stick> stickOf = edge -> new Stick(
                    spots.get(edge.from().index()), spots.get(edge.to().index()));
            assertThat(arrangement.vertices()).as("%s", segments).hasSameSizeAs(spots);
            assertThat(arrangement.edges().stream().map(stickOf)).containsExactlyInAnyOrderElementsOf(pieces);
            for (Vertex vertex : arrangement.vertices()) {
                Spot spot = spots.get(vertex.index());
                assertThat(vertex.point().round(Rounding.FLOOR)).isEqualTo(spot.round(Rounding.FLOOR));
                assertThat(Optional.ofNullable(arrangement.below(vertex)).map(stickOf))
                        .isEqualTo(firstHit(spot, pieces, 1));
                assertThat(Optional.ofNullable(arrangement.above(vertex)).map(stickOf))
                        .isEqualTo(firstHit(spot, pieces, -1));
            }
        }
    }

    /** The nearest piece that has the spot on the given side, along a wall that leans a hair to the left. */
    private static Optional<Stick> firstHit(Spot spot, Set<Stick> pieces, int side) {
        Stick wall = new Stick(spot, spot.plus(Spot.of(new Point2(side * 0x1p-400, -side))));
        return pieces.stream()
                .filter(piece -> piece.start().compareTo(spot) < 0 && spot.compareTo(piece.end()) < 0)
                .filter(piece -> piece.side(spot) == side)
                .min(Comparator.comparing(piece -> wall.share(piece).orElseThrow()));
    }

    @Test
    void trapezoidsTileAFrame() {
        List<Point2> frame = Point2.listOf(-200, -200, 200, -200, 200, 200, -200, 200);
        for (int i = 0; i < 300; i++) {
            shapes.nextCase();
            List<Segment2> segments = new ArrayList<>(shapes.segments());
            IntStream.range(0, 4).forEach(k -> segments.add(new Segment2(frame.get(k), frame.get((k + 1) % 4))));
            double[] areas = arrange(segments).trapezoids().stream()
                    .mapToDouble(ArrangementTest::area)
                    .toArray();
            assertThat(Arrays.stream(areas).min().orElseThrow()).isGreaterThan(-1e-9);
            assertThat(Arrays.stream(areas).sum()).isCloseTo(400 * 400, within(1e-6));
        }
    }

    private static double area(Trapezoid cell) {
        double left = cell.left().point().x();
        double right = cell.right().point().x();
        if (right - left < 1e-11) {
            return 0;
        }
        ToDoubleFunction<Edge> height = edge -> {
            ExactPoint from = edge.from().point();
            ExactPoint to = edge.to().point();
            return from.y() + (to.y() - from.y()) * ((left + right) / 2 - from.x()) / (to.x() - from.x());
        };
        return (right - left) * (height.applyAsDouble(cell.ceiling()) - height.applyAsDouble(cell.floor()));
    }

    @Test
    void nestedOverlapsCostOneEdgeEach() {
        List<Segment2> nested = IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> new Segment2(new Point2(-i, -2 * i), new Point2(i, 2 * i)))
                .toList();
        assertThat(arrange(nested).edges()).hasSize(2 * nested.size() - 1);
    }

    @Test
    void snappedSegmentsStayCloseAndNeverCross() {
        for (int i = 0; i < 300; i++) {
            shapes.nextCase();
            List<Segment2> segments = shapes.segments();
            List<List<GridPoint>> routes = SnapRounding.of(segments, UNIT, Budget.unlimited());
            List<List<GridPoint>> links = new ArrayList<>();
            for (int k = 0; k < segments.size(); k++) {
                Stick stick = Stick.of(segments.get(k));
                List<GridPoint> route = routes.get(k);
                assertThat(route)
                        .startsWith(stick.start().round(Rounding.NEAREST))
                        .endsWith(stick.end().round(Rounding.NEAREST));
                Spot heading = stick.direction();
                double reach = (abs(heading.x().toDouble()) + abs(heading.y().toDouble())) / 2 + 1e-9;
                assertThat(route)
                        .allMatch(p -> abs(heading.cross(Spot.of(p).minus(stick.start()))
                                        .toDouble())
                                <= reach);
                IntStream.range(1, route.size()).forEach(j -> links.add(route.subList(j - 1, j + 1)));
            }
            assertThat(links)
                    .as("%s", segments)
                    .allMatch(a -> links.stream().noneMatch(b -> splits(a, b) && splits(b, a)));
        }
    }

    private static boolean splits(List<GridPoint> line, List<GridPoint> ends) {
        return ends.stream()
                        .mapToInt(end -> GridPoint.orientation(line.get(0), line.get(1), end))
                        .reduce(1, (a, b) -> a * b)
                < 0;
    }
}
