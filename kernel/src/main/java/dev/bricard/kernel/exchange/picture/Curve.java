package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A path in space, smooth between its breaks.
 *
 * @param at the place for a parameter from 0 to 1
 * @param breaks rising from 0 to 1, and so close that a cubic fits between two of them
 */
record Curve(DoubleFunction<Vec3> at, List<Double> breaks) {
    private static final double PIECE_ANGLE = Math.PI / 8;
    private static final int PIECES_PER_SPAN = 6;

    private static Curve even(DoubleFunction<Vec3> at, double sweep) {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / PIECE_ANGLE));
        return new Curve(
                at,
                IntStream.rangeClosed(0, pieces)
                        .mapToObj(i -> (double) i / pieces)
                        .toList());
    }

    /** Through center + u cos t + v sin t. */
    static Curve conic(Vec3 center, Vec3 u, Vec3 v, double from, double sweep) {
        return even(
                t -> center.plus(u.times(Math.cos(from + t * sweep))).plus(v.times(Math.sin(from + t * sweep))), sweep);
    }

    /** Counter-clockwise about a normal, in a form that stays exact as the sweep goes to 0. */
    static Curve bend(Vec3 start, Vec3 end, Vec3 normal, double sweep) {
        Vec3 chord = end.minus(start);
        Vec3 left = normal.cross(chord);
        double half = sweep / 2;
        return even(
                t -> {
                    double reach = half == 0 ? t : Math.sin(t * half) / Math.sin(half);
                    double turn = (t - 1) * half;
                    return start.plus(chord.times(reach * Math.cos(turn))).plus(left.times(reach * Math.sin(turn)));
                },
                sweep);
    }

    static Curve spline(Shape.Spline spline, List<Vec3> controls) {
        List<Double> knots = spline.knots();
        double first = knots.get(spline.degree());
        double range = knots.get(controls.size()) - first;
        List<Double> breaks = new ArrayList<>();
        for (int span = spline.degree(); span < controls.size(); span++) {
            double width = knots.get(span + 1) - knots.get(span);
            for (int i = 0; i < PIECES_PER_SPAN && width > 0; i++) {
                breaks.add((knots.get(span) - first + width * i / PIECES_PER_SPAN) / range);
            }
        }
        breaks.add(1.0);
        return new Curve(t -> deBoor(spline, controls, first + t * range), breaks);
    }

    private static Vec3 deBoor(Shape.Spline spline, List<Vec3> controls, double parameter) {
        List<Double> knots = spline.knots();
        int degree = spline.degree();
        int found = Collections.binarySearch(knots, parameter, (knot, wanted) -> knot <= wanted ? -1 : 1);
        int span = Math.max(degree, Math.min(controls.size() - 1, -found - 2));
        while (span > degree && knots.get(span + 1) <= knots.get(span)) {
            span--;
        }
        Vec3[] places = new Vec3[degree + 1];
        double[] weights = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            weights[i] = spline.weights().isEmpty() ? 1 : spline.weights().get(span - degree + i);
            places[i] = controls.get(span - degree + i);
        }
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double low = knots.get(span - degree + i);
                double share = (parameter - low) / (knots.get(span + 1 + i - round) - low);
                double weight = (1 - share) * weights[i - 1] + share * weights[i];
                places[i] = places[i - 1].plus(places[i].minus(places[i - 1]).times(share * weights[i] / weight));
                weights[i] = weight;
            }
        }
        return places[degree];
    }

    Vec3 at(double parameter) {
        return at.apply(parameter);
    }

    /** The start, and then three places on each piece, the last at its end. */
    List<Vec3> samples() {
        List<Vec3> samples = new ArrayList<>(List.of(at(0)));
        for (int piece = 1; piece < breaks.size(); piece++) {
            double from = breaks.get(piece - 1);
            for (int third = 1; third <= 3; third++) {
                samples.add(at(from + (breaks.get(piece) - from) * third / 3));
            }
        }
        return samples;
    }
}
