package dev.bricard.kernel.exact;

import static dev.bricard.kernel.exact.Estimate.MARGIN;
import static dev.bricard.kernel.exact.Estimate.ROUNDOFF;
import static dev.bricard.kernel.exact.Estimate.TINY;
import static java.lang.Math.abs;

/**
 * The directed line through two distinct points. Pieces of a segment all keep its line, so a crossing is always one of
 * two given lines, and precision does not grow however often they are cut.
 */
public final class Line {
    final ExactPoint start;
    final ExactPoint end;
    private final double dx;
    private final double dy;

    /** What {@code dx} and {@code dy} inherit from the errors of the two points. */
    private final double slack;

    public Line(ExactPoint start, ExactPoint end) {
        this.start = start;
        this.end = end;
        this.dx = end.x - start.x;
        this.dy = end.y - start.y;
        this.slack = start.error() + end.error();
    }

    public ExactPoint start() {
        return start;
    }

    public Vector2<Rational> direction() {
        return end.exact().minus(start.exact());
    }

    public Line reversed() {
        return new Line(end, start);
    }

    /** 1 if the point is on the left, -1 if on the right, 0 if on the line. */
    public int side(ExactPoint point) {
        int sign = certainTurn(point.x - start.x, point.y - start.y, point.error() + start.error());
        return sign != 0 || point.isKnownToLieOn(this) ? sign : exactTurn(start, point);
    }

    public int side(double x, double y) {
        int sign = certainTurn(x - start.x, y - start.y, start.error());
        return sign != 0 ? sign : exactTurn(start, ExactPoint.of(x, y));
    }

    /** 1 if the other line heads to the left of this one, -1 if to the right, 0 if they are parallel. */
    public int turn(Line other) {
        int sign = certainTurn(other.dx, other.dy, other.slack);
        return sign != 0 || other == this ? sign : exactTurn(other.start, other.end);
    }

    /** The same for the direction (x, y). */
    public int turn(double x, double y) {
        int sign = certainTurn(x, y, 0);
        return sign != 0 ? sign : exactTurn(ExactPoint.of(0, 0), ExactPoint.of(x, y));
    }

    Vector2<Estimate> heading() {
        return end.estimate().minus(start.estimate());
    }

    boolean isPlainlyVertical() {
        return dx == 0 && start.errorX + end.errorX == 0;
    }

    boolean isPlainlyHorizontal() {
        return dy == 0 && start.errorY + end.errorY == 0;
    }

    /** The sign of the cross product with a direction that is known to within {@code doubt}, or 0 if unsure. */
    private int certainTurn(double x, double y, double doubt) {
        double left = dx * y;
        double right = dy * x;
        double inherited = slack * (abs(x) + abs(y) + doubt) + doubt * (abs(dx) + abs(dy));
        double bound = 5 * ROUNDOFF * (abs(left) + abs(right)) + inherited * MARGIN + TINY;
        return abs(left - right) > bound ? Predicates.sign(left - right) : 0;
    }

    private int exactTurn(ExactPoint from, ExactPoint to) {
        if (slack + from.error() + to.error() == 0) {
            return Predicates.turn(start.toDoubles(), end.toDoubles(), from.toDoubles(), to.toDoubles());
        }
        return direction().cross(to.exact().minus(from.exact())).signum();
    }
}
