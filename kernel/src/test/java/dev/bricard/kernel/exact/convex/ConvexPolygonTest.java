package dev.bricard.kernel.exact.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.exact.Fraction;
import dev.bricard.kernel.exact.Matrices;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Point3;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexPolygonTest {
    /** Convex, with vertices in the middle of its sides. Any selection of them is convex too. */
    private static final List<Point2> OCTAGON =
            Point2.listOf(-1, -2, 0, -2, 1, -2, 2, -1, 2, 0, 2, 1, 1, 2, -1, 2, -2, 1, -2, 0, -2, -1);

    private final SplittableRandom random = new SplittableRandom(4);
    private int meetings;

    private Point3 point(boolean flat) {
        return new Point3(random.nextInt(-2, 3), random.nextInt(-2, 3), flat ? 0 : random.nextInt(-1, 2));
    }

    /** One to three free points, now and then a hair off the lattice. */
    private List<Point3> simplex(int size, boolean flat) {
        return Stream.generate(() -> point(flat))
                .limit(size)
                .map(p -> new Point3(p.x() + (random.nextInt(8) == 0 ? Math.ulp(2.0) : 0), p.y(), p.z()))
                .toList();
    }

    private List<Point3> polygon(boolean flat) {
        if (random.nextBoolean()) {
            return simplex(Math.min(3, random.nextInt(1, 9)), flat);
        }
        Point3 origin = point(flat);
        Point3 u = point(flat);
        Point3 v = point(flat);
        List<Point3> ring = new ArrayList<>();
        for (int i = 0; i < OCTAGON.size(); i += random.nextInt(4)) {
            double s = OCTAGON.get(i).x() / 4;
            double t = OCTAGON.get(i).y() / 4;
            ring.add(new Point3(
                    origin.x() + s * u.x() + t * v.x(),
                    origin.y() + s * u.y() + t * v.y(),
                    origin.z() + s * u.z() + t * v.z()));
        }
        return ring;
    }

    private static List<List<Fraction>> rows(List<Point3> points) {
        return points.stream().map(p -> Matrices.row(p.x(), p.y(), p.z(), 1)).toList();
    }

    private static List<Point2> plan(List<Point3> points) {
        return points.stream().map(p -> p.seenAlong(2)).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void polygonsMeetWhenALinearProgramSaysSo(boolean flat) {
        for (int i = 0; i < 2000; i++) {
            List<Point3> a = polygon(flat);
            List<Point3> b = polygon(flat);
            boolean expected = Feasibility.meet(rows(a), rows(b));
            assertThat(ConvexPolygon3.of(a).meets(ConvexPolygon3.of(b)))
                    .as("%s %s", a, b)
                    .isEqualTo(expected);
            if (flat) {
                assertThat(ConvexPolygon2.of(plan(a)).meets(ConvexPolygon2.of(plan(b))))
                        .isEqualTo(expected);
            }
            meetings += expected ? 1 : 0;
        }
        assertThat(meetings).isBetween(200, 1800);
    }

    @ParameterizedTest
    @EnumSource(Extent.class)
    void straightFiguresMeetPolygonsWhenALinearProgramSaysSo(Extent extent) {
        for (int i = 0; i < 1500; i++) {
            boolean flat = i % 3 == 0;
            List<Point3> polygon = polygon(flat);
            List<Point3> ends = simplex(2, flat);
            ConvexPolygon3 figure = ConvexPolygon3.of(polygon);
            assertThat(figure.contains(ends.get(0)))
                    .isEqualTo(Feasibility.meet(rows(polygon), rows(ends.subList(0, 1))));
            if (extent == Extent.SEGMENT || !ends.get(0).equals(ends.get(1))) {
                boolean expected = Feasibility.meet(rows(polygon), Feasibility.generators(rows(ends), extent));
                assertThat(figure.meets(extent, ends.get(0), ends.get(1)))
                        .as("%s %s", polygon, ends)
                        .isEqualTo(expected);
                meetings += expected ? 1 : 0;
            }
        }
        assertThat(meetings).isBetween(150, 1350);
    }

    @Test
    void whatIsNoConvexFigureIsRefused() {
        List<Point2> pentagram = Point2.listOf(0, 10, 6, -8, -10, 3, 10, 3, -6, -8);
        List<Point3> skew =
                List.of(new Point3(0, 0, 0), new Point3(1, 0, 0), new Point3(1, 1, 1e-300), new Point3(0, 1, 0));
        Point2 origin = new Point2(0, 0);
        assertThatThrownBy(() -> ConvexPolygon2.of(pentagram)).hasMessageContaining("not convex");
        assertThatThrownBy(() -> ConvexPolygon3.of(
                        pentagram.stream().map(p -> new Point3(1, p.x(), p.y())).toList()))
                .hasMessageContaining("not convex");
        assertThatThrownBy(() -> ConvexPolygon3.of(skew)).hasMessageContaining("one plane");
        assertThatThrownBy(() -> ConvexPolygon2.of(OCTAGON).meets(Extent.RAY, origin, origin))
                .hasMessageContaining("two different points");
    }
}
