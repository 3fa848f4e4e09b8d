package dev.bricard.kernel.exact.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Fraction;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearestGridPointTest {
    private static final Grid UNIT = Grid.binary(1);

    private final SplittableRandom random = new SplittableRandom(3);

    private Point2 point(double size) {
        double parts = List.of(1.0, 2.0, 3.0, 1e6).get(random.nextInt(4));
        return new Point2(
                Math.rint(random.nextDouble(-size, size) * parts) / parts,
                Math.rint(random.nextDouble(-size, size) * parts) / parts);
    }

    /** Tries every grid point within reach, nearest first. */
    private static Optional<GridPoint> byTrial(Spot from, List<Stick> sides, long reach) {
        GridPoint centre = from.round(Rounding.NEAREST);
        List<double[]> rough = sides.stream()
                .map(side -> Stream.of(side.start(), side.direction())
                        .flatMap(spot -> Stream.of(spot.x(), spot.y()))
                        .mapToDouble(Fraction::toDouble)
                        .toArray())
                .toList();
        Function<GridPoint, Fraction> distance =
                p -> Spot.of(p).minus(from).dot(Spot.of(p).minus(from));
        return LongStream.rangeClosed(centre.x() - reach, centre.x() + reach)
                .boxed()
                .flatMap(x -> LongStream.rangeClosed(centre.y() - reach, centre.y() + reach)
                        .mapToObj(y -> new GridPoint(x, y)))
                .filter(p -> rough.stream()
                        .allMatch(s -> s[2] * ((double) p.y() - s[1]) - s[3] * ((double) p.x() - s[0]) > -1e-6))
                .filter(p -> sides.stream().allMatch(side -> side.side(Spot.of(p)) >= 0))
                .min(Comparator.comparing(distance).thenComparing(Comparator.reverseOrder()));
    }

    @Test
    void sectorsAgreeWithTrial() {
        int far = 0;
        for (int i = 0; i < 600; i++) {
            Segment2 first = new Segment2(point(9), point(9));
            Point2 wobble = point(i % 2 == 0 ? 0.3 : 9);
            Segment2 second = new Segment2(
                    first.end(),
                    new Point2(first.start().x() + wobble.x(), first.start().y() + wobble.y()));
            second = i % 3 == 0 ? new Segment2(point(9), second.end()) : second;
            List<Stick> sides = List.of(Stick.of(first), Stick.of(second));
            Optional<Spot> apex = sides.get(0).share(sides.get(1)).map(sides.get(0)::at);
            if (apex.isPresent()) {
                GridPoint found = NearestGridPoint.inSector(first, second, UNIT);
                Spot offset = Spot.of(found).minus(apex.get());
                long reach = (long) Math.sqrt(offset.dot(offset).toDouble()) + 2;
                far += reach > 6 ? 1 : 0;
                assertThat(byTrial(apex.get(), sides, Math.min(reach, 300)).orElse(found))
                        .as("%s %s", first, second)
                        .isEqualTo(found);
                assertThat(sides).allMatch(side -> side.side(Spot.of(found)) >= 0);
            }
        }
        assertThat(far).isGreaterThan(30);
    }

    @Test
    void polygonsAgreeWithTrial() {
        int empty = 0;
        for (int i = 0; i < 500; i++) {
            List<Point2> polygon = ellipse();
            int vertex = random.nextInt(polygon.size());
            List<Spot> spots = polygon.stream().map(Spot::of).toList();
            Optional<GridPoint> expected = byTrial(spots.get(vertex), Stick.round(spots), 26);
            assertThat(NearestGridPoint.inPolygon(polygon, vertex, UNIT))
                    .as("%s", polygon)
                    .isEqualTo(expected);
            Collections.reverse(polygon);
            assertThat(NearestGridPoint.inPolygon(polygon, polygon.size() - 1 - vertex, UNIT))
                    .isEqualTo(expected);
            empty += expected.isEmpty() ? 1 : 0;
        }
        assertThat(empty).isBetween(50, 450);
    }

    private List<Point2> ellipse() {
        Point2 centre = point(5);
        double length = random.nextDouble(1, 12);
        double width = random.nextDouble(0.01, 0.5);
        double tilt = random.nextDouble(Math.PI);
        return random.doubles(random.nextInt(3, 9), 0, 2 * Math.PI)
                .sorted()
                .mapToObj(t -> new Point2(
                        centre.x() + length * Math.cos(t) * Math.cos(tilt) - width * Math.sin(t) * Math.sin(tilt),
                        centre.y() + length * Math.cos(t) * Math.sin(tilt) + width * Math.sin(t) * Math.cos(tilt)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A wide polygon is searched by its flatness, and its tall mirror image by columns. */
    @Test
    void aWidePolygonAgreesWithItsMirrorImage() {
        int empty = 0;
        for (int i = 0; i < 300; i++) {
            List<Point2> wide = ellipse().stream()
                    .map(p -> new Point2(1000 * p.x(), p.x() / 3 + p.y() / 500))
                    .toList();
            List<Point2> tall = wide.stream().map(p -> new Point2(p.y(), p.x())).toList();
            Optional<GridPoint> expected =
                    NearestGridPoint.inPolygon(tall, 0, UNIT).map(p -> new GridPoint(p.y(), p.x()));
            assertThat(NearestGridPoint.inPolygon(wide, 0, UNIT)).isEqualTo(expected);
            empty += expected.isEmpty() ? 1 : 0;
        }
        assertThat(empty).isBetween(10, 290);
    }

    @Test
    void theTwoSearchesAgreeOnNeedles() {
        for (int i = 0; i < 200; i++) {
            ExactPoint apex = ExactPoint.of(random.nextDouble(-1e6, 1e6), random.nextDouble(-1e6, 1e6));
            double heading = random.nextDouble(2 * Math.PI);
            double angle = Math.pow(10, -random.nextDouble(2, 9));
            DoubleFunction<ExactPoint> towards =
                    t -> ExactPoint.of(apex.x() + 1e7 * Math.cos(t), apex.y() + 1e7 * Math.sin(t));
            Line arriving = new Line(towards.apply(heading + angle), apex);
            Line leaving = new Line(apex, towards.apply(heading));
            assertThat(SectorSearch.nearest(apex, arriving, leaving))
                    .isPresent()
                    .isEqualTo(FlatSearch.nearest(apex, List.of(arriving, leaving)));
        }
    }

    @Test
    void aSliverOfAnyLengthIsSettledAtOnce() {
        double far = 0x1p40;
        List<Point2> between = Point2.listOf(0.25, 0, far + 0.25, far, far + 0.75, far);
        List<Point2> reaching = Point2.listOf(0.25, 0, far + 0.25, far, far + 1, far);
        assertThat(NearestGridPoint.inPolygon(between, 0, UNIT)).isEmpty();
        assertThat(NearestGridPoint.inPolygon(reaching, 0, UNIT)).contains(new GridPoint((1L << 40) + 1, 1L << 40));
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        Segment2 level = new Segment2(new Point2(0, 0.5), new Point2(1, 0.5));
        Segment2 almostLevel = new Segment2(new Point2(1e6, Math.nextUp(0.5)), new Point2(0, 0.5));
        assertThatThrownBy(() -> NearestGridPoint.inSector(level, level, UNIT)).hasMessageContaining("parallel");
        assertThatThrownBy(() -> NearestGridPoint.inSector(level, almostLevel, UNIT))
                .hasMessageContaining("2^50");
        assertThatThrownBy(() -> NearestGridPoint.inPolygon(Point2.listOf(0, 0, 4, 0, 1, 1, 0, 4), 0, UNIT))
                .hasMessageContaining("convex");
        assertThatThrownBy(() -> NearestGridPoint.inPolygon(Point2.listOf(0, 0, 4, 0, 0, 4), 3, UNIT))
                .hasMessageContaining("no vertex 3");
    }
}
