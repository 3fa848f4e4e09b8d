package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Integrals as formulas: Gauss's rule on panels that are halved until it is exact, to rounding, for the drawing. */
final class Quadrature {
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
    };
    private static final double ENOUGH = 1e-13;
    private static final int MOST_HALVINGS = 20;

    private Quadrature() {}

    /** From the first break to the last. The integrand is about 1 in size, and smooth between breaks. */
    static Scalar integral(DoubleFunction<Scalar> integrand, double... breaks) {
        List<Scalar> panels = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            panels.add(refined(integrand, breaks[i - 1], breaks[i], rule(integrand, breaks[i - 1], breaks[i]), 0));
        }
        return Scalar.sum(panels);
    }

    private static Scalar refined(
            DoubleFunction<Scalar> integrand, double from, double to, Scalar whole, int halvings) {
        double middle = (from + to) / 2;
        Scalar first = rule(integrand, from, middle);
        Scalar second = rule(integrand, middle, to);
        Scalar both = first.plus(second);
        boolean isRough = Math.abs(both.drawn() - whole.drawn()) > ENOUGH * Math.max(1, Math.abs(both.drawn()));
        return isRough && halvings < MOST_HALVINGS
                ? refined(integrand, from, middle, first, halvings + 1)
                        .plus(refined(integrand, middle, to, second, halvings + 1))
                : both;
    }

    private static Scalar rule(DoubleFunction<Scalar> integrand, double from, double to) {
        double half = (to - from) / 2;
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < NODES.length; i++) {
            Scalar pair =
                    integrand.apply(from + half * (1 - NODES[i])).plus(integrand.apply(from + half * (1 + NODES[i])));
            sum = sum.plus(pair.times(half * WEIGHTS[i]));
        }
        return sum;
    }
}
