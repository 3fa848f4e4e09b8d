package dev.bricard.kernel.exact;

import static dev.bricard.kernel.exact.Estimate.ROUNDOFF;
import static dev.bricard.kernel.exact.Estimate.TINY;
import static java.lang.Math.abs;

import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where segments cross: compared exactly, or rounded correctly to a grid. */
public final class Crossings {
    /** The error of a cross product of differences, as a share of the width times the height that they span. */
    private static final double CROSS_ERROR = 5 * ROUNDOFF;

    /** A crossing within this share of a segment's length from its end is left to exact arithmetic. */
    private static final double NEAR_END = 0x1p-20;

    /** Half a step, less the roundoff of adding a bias. */
    private static final double BELOW_HALF = 0.5 - 8 * ROUNDOFF;

    private Crossings() {}

    /**
     * Orders the crossing of {@code s} with {@code t} against that of {@code u} with {@code v}, by x and then by y.
     * Segments stand for their lines. Refuses a pair that is parallel.
     */
    public static int compare(Segment2 s, Segment2 t, Segment2 u, Segment2 v) {
        Estimate first = abscissa(s, t);
        Estimate second = abscissa(u, v);
        double gap = first.value() - second.value();
        return abs(gap) > first.error() + second.error() ? Predicates.sign(gap) : compareExactly(s, t, u, v);
    }

    /**
     * -1 if one who walks along {@code path} crosses {@code first} before {@code second}, 1 if after, 0 if at the same
     * point. Segments stand for their lines. Refuses one that is parallel to the path.
     */
    public static int compareAlong(Segment2 path, Segment2 first, Segment2 second) {
        Estimate early = fraction(path, first);
        Estimate late = fraction(path, second);
        double gap = early.value() - late.value();
        if (abs(gap) > early.error() + late.error()) {
            return Predicates.sign(gap);
        }
        return compareExactly(path, first, path, second) * path.end().compareTo(path.start());
    }

    /** The common point of two closed segments, with each coordinate rounded as if it were known exactly. */
    public static Meeting round(Segment2 s, Segment2 t, Grid grid, Rounding rounding) {
        if (grid.isDecimal()) {
            return roundExactly(s, t, grid, rounding);
        }
        Point2 start = s.start();
        double ux = s.end().x() - start.x();
        double uy = s.end().y() - start.y();
        double vx = t.end().x() - t.start().x();
        double vy = t.end().y() - t.start().y();
        double wx = t.start().x() - start.x();
        double wy = t.start().y() - start.y();
        double inverse = 1 / (ux * vy - uy * vx);
        double alongS = (wx * vy - wy * vx) * inverse;
        double alongT = (wx * uy - wy * ux) * inverse;
        // If the segments meet, w is no wider or higher than they are together, and this bounds the fractions' errors.
        double width = abs(ux) + abs(vx);
        double height = abs(uy) + abs(vy);
        double slack = (width * height + TINY) * abs(inverse) * (CROSS_ERROR * 4);
        Meeting meeting = null;
        if (slack < NEAR_END && isWellInside(alongS) && isWellInside(alongT)) {
            meeting = roundIfClear(
                    start.x() + alongS * ux, start.y() + alongS * uy, (width + height) * slack, grid, rounding);
        } else if (slack < NEAR_END && (isWellOutside(alongS) || isWellOutside(alongT))) {
            meeting = Meeting.NoCrossing.APART;
        }
        return meeting != null ? meeting : roundExactly(s, t, grid, rounding);
    }

    private static boolean isWellInside(double fraction) {
        return fraction > NEAR_END && fraction < 1 - NEAR_END;
    }

    private static boolean isWellOutside(double fraction) {
        return fraction < -NEAR_END || fraction > 1 + NEAR_END;
    }

    /** Null if a point within the error would round differently. */
    private static @Nullable Meeting roundIfClear(double x, double y, double error, Grid grid, Rounding rounding) {
        double perStep = 1 / grid.step();
        double across = x * perStep + rounding.bias;
        double up = y * perStep + rounding.bias;
        double clear = BELOW_HALF - error * perStep - (abs(across) + abs(up)) * (16 * ROUNDOFF);
        double column = Math.rint(across);
        double row = Math.rint(up);
        return abs(across - column) < clear && abs(up - row) < clear ? new Meeting.At((long) column, (long) row) : null;
    }

    /** How far along {@code s} the line of {@code t} crosses it, from 0 at its start to 1 at its end. */
    private static Estimate fraction(Segment2 s, Segment2 t) {
        double ux = s.end().x() - s.start().x();
        double uy = s.end().y() - s.start().y();
        double vx = t.end().x() - t.start().x();
        double vy = t.end().y() - t.start().y();
        double wx = t.start().x() - s.start().x();
        double wy = t.start().y() - s.start().y();
        double inverse = 1 / (ux * vy - uy * vx);
        double fraction = (wx * vy - wy * vx) * inverse;
        double span = (abs(ux) + abs(vx) + abs(wx)) * (abs(uy) + abs(vy) + abs(wy)) + TINY;
        double slack = span * abs(inverse) * (CROSS_ERROR * 4);
        return new Estimate(fraction, slack < 1 ? slack + slack * abs(fraction) : Double.NaN);
    }

    private static Estimate abscissa(Segment2 s, Segment2 t) {
        Estimate fraction = fraction(s, t);
        double width = s.end().x() - s.start().x();
        double x = s.start().x() + fraction.value() * width;
        return new Estimate(x, abs(width) * fraction.error() + 2 * ROUNDOFF * abs(x) + TINY);
    }

    private static int compareExactly(Segment2 s, Segment2 t, Segment2 u, Segment2 v) {
        return ExactPoint.compare(ofLines(s, t), ofLines(u, v));
    }

    private static Vector2<Rational> ofLines(Segment2 s, Segment2 t) {
        if (Predicates.turn(s.start(), s.end(), t.start(), t.end()) == 0) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    "",
                    "",
                    "Two segments are parallel, or one has no length, so they have no crossing to compare.");
        }
        return Vector2.crossing(
                Vector2.exactly(s.start()),
                Predicates.direction(s.start(), s.end()),
                Vector2.exactly(t.start()),
                Predicates.direction(t.start(), t.end()));
    }

    private static Meeting roundExactly(Segment2 s, Segment2 t, Grid grid, Rounding rounding) {
        Span first = Span.of(s, grid);
        Span second = Span.of(t, grid);
        Vector2<Rational> from = ExactPoint.compare(first.low, second.low) > 0 ? first.low : second.low;
        Vector2<Rational> to = ExactPoint.compare(first.high, second.high) < 0 ? first.high : second.high;
        int order = ExactPoint.compare(from, to);
        if (order > 0 || first.hasOnOneSide(second) || second.hasOnOneSide(first)) {
            return Meeting.NoCrossing.APART;
        }
        if (order < 0 && first.direction().cross(second.direction()).signum() == 0) {
            return Meeting.NoCrossing.OVERLAPPING;
        }
        Vector2<Rational> point =
                order == 0 ? from : Vector2.crossing(first.low, first.direction(), second.low, second.direction());
        return new Meeting.At(
                grid.round(point.x(), rounding, "The crossing"), grid.round(point.y(), rounding, "The crossing"));
    }

    /** A segment counted in steps, with its ends in order. */
    private record Span(Vector2<Rational> low, Vector2<Rational> high) {
        static Span of(Segment2 segment, Grid grid) {
            List<Vector2<Rational>> ends = Stream.of(segment.start(), segment.end())
                    .sorted()
                    .map(p -> Vector2.<Rational>of(p, grid::inSteps))
                    .toList();
            return new Span(ends.get(0), ends.get(1));
        }

        Vector2<Rational> direction() {
            return high.minus(low);
        }

        boolean hasOnOneSide(Span other) {
            return side(other.low) * side(other.high) > 0;
        }

        private int side(Vector2<Rational> point) {
            return direction().cross(point.minus(low)).signum();
        }
    }
}
