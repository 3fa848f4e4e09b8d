package dev.bricard.server.wire;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.exact.Segment2;
import java.util.List;
import java.util.stream.IntStream;

/** Reads points, one after another, from a flat list of numbers. */
final class Coordinates {
    private final List<Double> numbers;
    private int next;

    Coordinates(List<Double> numbers) {
        this.numbers = numbers;
    }

    Point2 point2() {
        return new Point2(numbers.get(next++), numbers.get(next++));
    }

    Point3 point3() {
        return new Point3(numbers.get(next++), numbers.get(next++), numbers.get(next++));
    }

    Segment2 segment() {
        return new Segment2(point2(), point2());
    }

    /** All of them, as points of the plane. */
    List<Point2> points2() {
        return Point2.listOf(numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** All of them, as points of space. */
    List<Point3> points3() {
        if (numbers.size() % 3 != 0) {
            throw Form.bad("", "", "Coordinates in 3D come in threes, and there are " + numbers.size() + ".");
        }
        return IntStream.range(0, numbers.size() / 3).mapToObj(i -> point3()).toList();
    }

    Coordinates within(Grid grid) {
        numbers.stream().filter(Double::isFinite).forEach(grid::requireWithinLimit);
        return this;
    }
}
