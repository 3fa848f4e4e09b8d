package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Rational;
import java.util.List;

/**
 * A segment or an arc of an outline, exactly, with tests in floating point for how edges lie to each other.
 *
 * @param centre that of an arc, and the start again for a segment
 * @param sweep the angle of an arc to within rounding, positive counter-clockwise, and 0 for a segment
 */
record Edge(Corner from, Corner to, Corner centre, double sweep, Rough rough) {
    /** Edges that meet within this share of their length of an end are taken to meet at it. */
    private static final double NEAR_END = 1e-7;

    /** The chord in doubles: its start, and the step to its end. */
    record Rough(double x, double y, double dx, double dy) {
        /** Positive to the left of the chord, in units of its squared length. */
        double side(double px, double py) {
            return (dx * (py - y) - dy * (px - x)) / (dx * dx + dy * dy);
        }
    }

    Edge(Corner from, Corner to, Corner centre, double sweep) {
        this(from, to, centre, sweep, rough(from, to.minus(from)));
    }

    private static Rough rough(Corner start, Corner step) {
        return new Rough(
                start.x().doubleValue(),
                start.y().doubleValue(),
                step.x().doubleValue(),
                step.y().doubleValue());
    }

    static Edge of(Corner from, Corner to, double bulge) {
        if (bulge == 0) {
            return new Edge(from, to, from, 0);
        }
        Rational b = Rational.of(bulge);
        Rational rise = Rational.ONE.minus(b.times(b)).over(b.times(Rational.of(4)));
        Corner middle = from.plus(to).times(Rational.of(0.5));
        return new Edge(from, to, middle.plus(to.minus(from).left().times(rise)), 4 * Math.atan(bulge));
    }

    Edge reversed() {
        return new Edge(to, from, centre, -sweep);
    }

    Rational squaredRadius() {
        return from.minus(centre).dot(from.minus(centre));
    }

    /** Two arcs that meet at an exact point of the circle near the middle. */
    List<Edge> halves() {
        Rational t = Rational.of(Double.parseDouble(Float.toString((float) Math.tan(sweep / 4))));
        Rational norm = Rational.ONE.plus(t.times(t));
        Corner arm = from.minus(centre);
        Corner middle = centre.plus(arm.times(Rational.ONE.minus(t.times(t)).over(norm)))
                .plus(arm.left().times(t.plus(t).over(norm)));
        double first = 2 * Math.atan(t.doubleValue());
        return List.of(new Edge(from, middle, centre, first), new Edge(middle, to, centre, sweep - first));
    }

    /** Twice the area that the chord sweeps out, seen from {@code origin}. */
    Rational chordArea(Corner origin) {
        return from.minus(origin).cross(to.minus(origin));
    }

    /** Twice the signed area between the arc and its chord. */
    double bulgeArea() {
        return squaredRadius().doubleValue() * (sweep - Math.sin(sweep));
    }

    /** Whether the two chords have a point in common, by exact arithmetic. */
    boolean chordMeets(Edge other) {
        if (isFarFrom(other)) {
            return false;
        }
        int start = Corner.turn(from, to, other.from);
        int end = Corner.turn(from, to, other.to);
        if (start == 0 && end == 0) {
            return spans(other.from) || spans(other.to) || other.spans(from);
        }
        return start != end && Corner.turn(other.from, other.to, from) != Corner.turn(other.from, other.to, to);
    }

    /** Whether the next edge's chord runs straight back along this one's. */
    boolean isFoldedBy(Edge next) {
        return Corner.turn(from, to, next.to) == 0
                && to.minus(from).dot(next.to.minus(to)).signum() < 0;
    }

    /** Whether this arc crosses the chord of another edge, away from that chord's ends. */
    boolean arcCrossesChordOf(Edge other) {
        if (sweep == 0 || isFarFrom(other)) {
            return false;
        }
        Rough chord = other.rough;
        Corner offset = other.from.minus(centre);
        double a = chord.dx * chord.dx + chord.dy * chord.dy;
        double b = offset.dot(other.to.minus(other.from)).doubleValue();
        double root =
                Math.sqrt(b * b - a * offset.dot(offset).minus(squaredRadius()).doubleValue());
        for (double t : new double[] {(-b - root) / a, (-b + root) / a}) {
            if (t > NEAR_END
                    && t < 1 - NEAR_END
                    && sweep * rough.side(chord.x + t * chord.dx, chord.y + t * chord.dy) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a ray to the right from the point crosses this edge an odd number of times. */
    boolean shades(Corner point) {
        boolean rises = to.y().compareTo(point.y()) > 0;
        int side = Corner.turn(from, to, point);
        // A point on the chord counts as just to the right of it, or just above it if it is level.
        int tie =
                to.y().equals(from.y()) ? to.x().compareTo(from.x()) : from.y().compareTo(to.y());
        boolean left = (side == 0 ? tie : side) > 0;
        boolean chord = rises != (from.y().compareTo(point.y()) > 0) && left == rises;
        Corner arm = point.minus(centre);
        return chord ^ (sweep != 0 && left == (sweep < 0) && arm.dot(arm).compareTo(squaredRadius()) < 0);
    }

    private boolean spans(Corner point) {
        return point.minus(from).dot(point.minus(to)).signum() <= 0;
    }

    /** A quick test, for edges that are at most a half circle. */
    private boolean isFarFrom(Edge other) {
        Rough a = rough;
        Rough b = other.rough;
        double apart = Math.hypot(a.x + a.dx / 2 - b.x - b.dx / 2, a.y + a.dy / 2 - b.y - b.dy / 2);
        return apart > 0.51 * (Math.hypot(a.dx, a.dy) + Math.hypot(b.dx, b.dy));
    }
}
