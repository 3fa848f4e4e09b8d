package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.solid.formula.Formula;
import java.util.List;

/**
 * An arc of a circle, whose ends are exactly as far from its centre.
 *
 * @param sweep its angle to within rounding, positive counter-clockwise
 */
record ArcEdge(Chord chord, Corner centre, double sweep) implements Edge {
    /** A little over a quarter turn, so that a fillet stays whole. */
    private static final double WIDEST_SWEEP = 1.6;

    /** The ends of a major arc must be this share of its radius apart to fix its centre. */
    private static final double LEAST_OPENING = 1e-2;

    static ArcEdge of(Chord chord, double bulge) {
        Rational b = Rational.of(bulge);
        return rising(chord, Rational.ONE.minus(b.times(b)).over(b.times(Rational.of(4))), 4 * Math.atan(bulge));
    }

    /** A solver leaves the ends at slightly different radii, so the centre moves onto the chord's bisector. */
    static ArcEdge about(Chord chord, Corner centre, double sweep) {
        Corner step = chord.direction();
        return rising(chord, step.cross(centre.minus(chord.from())).over(step.dot(step)), sweep);
    }

    /** Whether {@link #about} keeps close to the arc. */
    static boolean fits(Chord chord, Curve.Arc arc) {
        return chord.step().norm()
                > (arc.sweep() < Math.PI ? 0 : LEAST_OPENING * arc.carrier().minorRadius());
    }

    private static ArcEdge rising(Chord chord, Rational rise, double sweep) {
        Corner middle = chord.from().plus(chord.to()).times(Rational.of(0.5));
        return new ArcEdge(chord, middle.plus(chord.direction().left().times(rise)), sweep);
    }

    @Override
    public Edge reversed() {
        return new ArcEdge(chord.reversed(), centre, -sweep);
    }

    /** They meet at an exact point of the circle near the middle. */
    @Override
    public List<Edge> halves() {
        Rational t = Rational.of(Double.parseDouble(Float.toString((float) Math.tan(sweep / 4))));
        Rational norm = Rational.ONE.plus(t.times(t));
        Corner arm = chord.from().minus(centre);
        Corner middle = centre.plus(arm.times(Rational.ONE.minus(t.times(t)).over(norm)))
                .plus(arm.left().times(t.plus(t).over(norm)));
        double first = 2 * Math.atan(t.doubleValue());
        return List.of(
                new ArcEdge(new Chord(chord.from(), middle), centre, first),
                new ArcEdge(new Chord(middle, chord.to()), centre, sweep - first));
    }

    @Override
    public boolean isTooCurved() {
        return Math.abs(sweep) > WIDEST_SWEEP;
    }

    @Override
    public boolean bulges(Side side) {
        return sweep * side.sign < 0;
    }

    @Override
    public boolean mayCross(Chord other) {
        Corner offset = other.from().minus(centre);
        double a = other.step().dot(other.step());
        double b = offset.dot(other.direction()).doubleValue();
        double root =
                Math.sqrt(b * b - a * offset.dot(offset).minus(squaredRadius()).doubleValue());
        for (double t : new double[] {(-b - root) / a, (-b + root) / a}) {
            Vec3 toCrossing = other.at(t).minus(chord.start());
            if (t > Chord.NEAR_END
                    && t < 1 - Chord.NEAR_END
                    && sweep * chord.step().cross(toCrossing).z() < 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Formula cap(Side side, Primitives shapes, Hiding hiding) {
        return shapes.ball(centre.coordinates(), Expr.of(squaredRadius()));
    }

    private Rational squaredRadius() {
        Corner arm = chord.from().minus(centre);
        return arm.dot(arm);
    }
}
