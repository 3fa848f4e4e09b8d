import dev.bricard.kernel.exact.Crossings;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Meeting;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.exact.Predicates;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Segment2;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * Times one exact predicate against its plain formula, in turns, and prints the median nanoseconds of each. It takes one
 * predicate for each JVM, so that both calls are inlined into the same loop.
 */
final class PredicateCosts {
    private static final int QUERIES = 1 << 11;
    private static final int OPERANDS = 4;
    private static final int ROUNDS = 20_000;

    private static final SplittableRandom RANDOM = new SplittableRandom(1);
    private static final Grid GRID = Grid.binary(1e-6);
    private static final Point2[] P =
            Stream.generate(PredicateCosts::point).limit(OPERANDS * QUERIES).toArray(Point2[]::new);
    private static final Point3[] Q = Stream.generate(() -> new Point3(number(), number(), number()))
            .limit(OPERANDS * QUERIES)
            .toArray(Point3[]::new);

    /** Each runs across the square or up it, in turn, so that neighbours always cross. */
    private static final Segment2[] S = Stream.iterate(true, across -> !across)
            .map(across -> across
                    ? new Segment2(new Point2(number() - 2, number()), new Point2(number() + 2, number()))
                    : new Segment2(new Point2(number(), number() - 2), new Point2(number(), number() + 2)))
            .limit(OPERANDS * QUERIES)
            .toArray(Segment2[]::new);

    public static void main(String[] arguments) {
        switch (arguments[0]) {
            case "orientation-2d" ->
                compare(
                        i -> Predicates.orientation(P[i], P[i + 1], P[i + 2]),
                        i -> orientation(P[i], P[i + 1], P[i + 2]));
            case "orientation-3d" ->
                compare(
                        i -> Predicates.orientation(Q[i], Q[i + 1], Q[i + 2], Q[i + 3]),
                        i -> orientation(Q[i], Q[i + 1], Q[i + 2], Q[i + 3]));
            case "in-circle" ->
                compare(
                        i -> Predicates.inCircle(P[i], P[i + 1], P[i + 2], P[i + 3]),
                        i -> inCircle(P[i], P[i + 1], P[i + 2], P[i + 3]));
            case "crossing-order" ->
                compare(
                        i -> Crossings.compare(S[i], S[i + 1], S[i + 2], S[i + 3]),
                        i -> sign(abscissa(S[i], S[i + 1]) - abscissa(S[i + 2], S[i + 3])));
            case "crossing-order-along" ->
                compare(
                        i -> Crossings.compareAlong(S[i], S[i + 1], S[i + 3]),
                        i -> sign(fraction(S[i], S[i + 1]) - fraction(S[i], S[i + 3])));
            case "rounded-crossing" ->
                compare(
                        i -> digest(Crossings.round(S[i], S[i + 1], GRID, Rounding.NEAREST)),
                        i -> digest(crossing(S[i], S[i + 1], GRID.step())));
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static void compare(IntToLongFunction exact, IntToLongFunction plain) {
        long[] exactTimes = new long[ROUNDS];
        long[] plainTimes = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            long difference = sumOfExact(exact);
            long middle = System.nanoTime();
            difference -= sumOfPlain(plain);
            plainTimes[round] = System.nanoTime() - middle;
            exactTimes[round] = middle - start;
            if (difference != 0) {
                throw new AssertionError("On random input the two must agree.");
            }
        }
        System.out.println(median(exactTimes) + " " + median(plainTimes));
    }

    // Two loops, so that the compiler profiles each call apart.
    private static long sumOfExact(IntToLongFunction query) {
        long sum = 0;
        for (int i = 0; i < OPERANDS * QUERIES; i += OPERANDS) {
            sum += query.applyAsLong(i);
        }
        return sum;
    }

    private static long sumOfPlain(IntToLongFunction query) {
        long sum = 0;
        for (int i = 0; i < OPERANDS * QUERIES; i += OPERANDS) {
            sum += query.applyAsLong(i);
        }
        return sum;
    }

    private static double median(long[] times) {
        Arrays.sort(times);
        return (double) times[ROUNDS / 2] / QUERIES;
    }

    private static double number() {
        return RANDOM.nextDouble(-1, 1);
    }

    private static Point2 point() {
        return new Point2(number(), number());
    }

    /** Without a branch, which random input would mispredict and so flatter the exact version. */
    private static int sign(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> 63) | 1;
    }

    private static long digest(Meeting meeting) {
        return meeting instanceof Meeting.At at ? at.x() ^ at.y() : 0;
    }

    private static int orientation(Point2 a, Point2 b, Point2 c) {
        return sign((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x()));
    }

    private static int orientation(Point3 a, Point3 b, Point3 c, Point3 d) {
        return sign(determinant(
                b.x() - a.x(),
                b.y() - a.y(),
                b.z() - a.z(),
                c.x() - a.x(),
                c.y() - a.y(),
                c.z() - a.z(),
                d.x() - a.x(),
                d.y() - a.y(),
                d.z() - a.z()));
    }

    private static int inCircle(Point2 a, Point2 b, Point2 c, Point2 d) {
        double ax = a.x() - d.x(), bx = b.x() - d.x(), cx = c.x() - d.x();
        double ay = a.y() - d.y(), by = b.y() - d.y(), cy = c.y() - d.y();
        return sign(determinant(ax * ax + ay * ay, ax, ay, bx * bx + by * by, bx, by, cx * cx + cy * cy, cx, cy));
    }

    private static double determinant(
            double a, double b, double c, double d, double e, double f, double g, double h, double i) {
        return a * (e * i - f * h) + d * (h * c - i * b) + g * (b * f - c * e);
    }

    private static double fraction(Segment2 s, Segment2 t) {
        double vx = t.end().x() - t.start().x(), vy = t.end().y() - t.start().y();
        return ((t.start().x() - s.start().x()) * vy
                        - (t.start().y() - s.start().y()) * vx)
                / ((s.end().x() - s.start().x()) * vy - (s.end().y() - s.start().y()) * vx);
    }

    private static double abscissa(Segment2 s, Segment2 t) {
        return s.start().x() + fraction(s, t) * (s.end().x() - s.start().x());
    }

    private static Meeting crossing(Segment2 s, Segment2 t, double step) {
        double ux = s.end().x() - s.start().x(), uy = s.end().y() - s.start().y();
        double vx = t.end().x() - t.start().x(), vy = t.end().y() - t.start().y();
        double wx = t.start().x() - s.start().x(),
                wy = t.start().y() - s.start().y();
        double inverse = 1 / (ux * vy - uy * vx);
        double alongS = (wx * vy - wy * vx) * inverse, alongT = (wx * uy - wy * ux) * inverse;
        if (alongS < 0 || alongS > 1 || alongT < 0 || alongT > 1) {
            return Meeting.NoCrossing.APART;
        }
        return new Meeting.At((long) Math.rint((s.start().x() + alongS * ux) / step), (long)
                Math.rint((s.start().y() + alongS * uy) / step));
    }
}
