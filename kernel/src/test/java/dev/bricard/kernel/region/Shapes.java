package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Segment2;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Small random input, crowded with shared vertices, overlaps, slivers and near misses. */
public final class Shapes {
    private final SplittableRandom random;
    private int size = 6;
    private int parts = 1;

    public Shapes(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Starts a case whose coordinates are whole. */
    public void nextCaseOnGrid() {
        size = List.of(3, 6, 15, 100).get(random.nextInt(4));
        parts = 1;
    }

    public void nextCase() {
        nextCaseOnGrid();
        parts = List.of(1, 2, 4, 64).get(random.nextInt(4));
    }

    public Point2 point() {
        return new Point2(coordinate(), coordinate());
    }

    private double coordinate() {
        double value = random.nextInt(-size * parts / 2, size * parts) / (double) parts;
        return parts == 4 && value != 0 && random.nextInt(6) == 0 ? Math.nextUp(value) : value;
    }

    public List<Segment2> segments() {
        return Stream.generate(() -> new Segment2(point(), point()))
                .limit(random.nextInt(1, 11))
                .toList();
    }

    Region triangle() {
        return new Region(List.of(List.of(point(), point(), point())), FillRule.EVEN_ODD);
    }

    Region region() {
        return new Region(
                Stream.generate(this::ring).limit(random.nextInt(1, 3)).toList(), pick(FillRule.values()));
    }

    <T> T pick(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private List<Point2> ring() {
        Point2 a = point();
        Point2 b = point();
        return switch (random.nextInt(4)) {
            case 0 -> List.of(a, new Point2(b.x(), a.y()), b, new Point2(a.x(), b.y()));
            case 1 -> List.of(a, b, new Point2(b.x() + 1.0 / parts, b.y()));
            default -> Stream.generate(this::point).limit(random.nextInt(3, 6)).toList();
        };
    }
}
