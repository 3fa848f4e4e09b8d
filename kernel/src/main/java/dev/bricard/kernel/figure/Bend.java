package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;

/** An arc given by its ends and its bulge. No formula here has a centre or a radius, so straight is no special case. */
public record Bend(Point start, Point end, Scalar bulge) implements Cyclic, Stroke {
    private static final Smooth ATAN_OVER_X = new Smooth() {
        @Override
        public double value(double x) {
            return x == 0 ? 1 : Math.atan(x) / x;
        }

        @Override
        public double slope(double x) {
            double square = x * x;
            return square < 1e-5
                    ? x * (-2.0 / 3 + square * (4.0 / 5 - square * 6 / 7))
                    : (1 / (1 + square) - value(x)) / x;
        }
    };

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
    public Own own() {
        return Own.of(bulge);
    }
}
