package dev.bricard.kernel.exact;

import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.stream.IntStream;

/** A point of the plane. Its coordinates are finite, and stand for their exact binary values. */
public record Point2(double x, double y) implements Comparable<Point2> {
    public Point2 {
        x = coordinate(x);
        y = coordinate(y);
    }

    /** The points whose coordinates alternate in {@code xy}. */
    public static List<Point2> listOf(double... xy) {
        if (xy.length % 2 != 0) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "xy",
                    "Coordinates come in pairs of x and y, so their count must be even, not " + xy.length + ".");
        }
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point2(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static double coordinate(double value) {
        if (!Double.isFinite(value)) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE, "", "", "A coordinate must be a finite number, not " + value + ".");
        }
        return value + 0.0; // -0.0 becomes 0.0, so that equal places are equal records
    }

    @Override
    public int compareTo(Point2 other) {
        return x != other.x ? Double.compare(x, other.x) : Double.compare(y, other.y);
    }
}
