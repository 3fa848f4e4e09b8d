package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;

/** An arc given by its ends and its bulge. No formula here has a centre or a radius, so straight is no special case. */
public record Bend(Point start, Point end, Scalar bulge) implements Cyclic, Stroke {
    private static final Smooth ATAN_OVER_X =
            Smooth.of(x -> x == 0 ? 1 : Math.atan(x) / x, x -> x * atanTail(x) + x * tailSlope(x));
    private static final Smooth ATAN_LESS_X_OVER_SQUARE = Smooth.of(x -> x * atanTail(x), Bend::tailSlope);

    /** (atan x - x) / x³, without its cancellation near 0. */
    private static double atanTail(double x) {
        double square = x * x;
        return square < 1e-3
                ? -1.0 / 3 + square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9 - square / 11)))
                : (Math.atan(x) - x) / (x * square);
    }

    /** The slope of x times that. */
    private static double tailSlope(double x) {
        return -1 / (1 + x * x) - 2 * atanTail(x);
    }

    @Override
    public LieSphere lie() {
        // The bulge is the tangent of half the angle between the chord and the curve.
        Vector chord = start.to(end);
        Scalar scale = bulge.squared().plus(1).times(chord.norm());
        Scalar sine = bulge.times(2).over(scale);
        Scalar cosine = Scalar.ONE.minus(bulge.squared()).over(scale);
        return LieSphere.through(start.at(), chord.left().times(cosine).plus(chord.times(sine)), sine.times(2));
    }

    public Scalar sweep() {
        return bulge.through(ATAN_OVER_X).times(bulge).times(4);
    }

    @Override
    public Scalar length() {
        return start.to(end).norm().times(bulge.squared().plus(1)).times(bulge.through(ATAN_OVER_X));
    }

    @Override
    public Scalar lens() {
        Vector chord = start.to(end);
        Scalar rest = bulge.squared().plus(2).times(sweep()).times(0.25).plus(bulge);
        return chord.dot(chord)
                .times(bulge.through(ATAN_LESS_X_OVER_SQUARE).plus(rest))
                .times(0.125);
    }

    @Override
    public Scalar fromMiddle(Point point) {
        Vector chord = start.to(end);
        Vector along = chord.unit();
        Vector offset =
                start.to(point).minus(chord.plus(chord.right().times(bulge)).times(0.5));
        Scalar halfCurvature = lie().curvature().times(0.5);
        // The length along the middle's tangent to where the antipode projects the point, and from that the arc.
        Scalar projected = along.dot(offset).over(Scalar.ONE.minus(halfCurvature.times(along.wedge(offset))));
        return projected
                .times(projected.times(halfCurvature).through(ATAN_OVER_X))
                .over(length());
    }

    @Override
    public Own own() {
        return Own.of(bulge);
    }
}
