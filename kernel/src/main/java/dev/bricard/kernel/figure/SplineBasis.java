package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Smooth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The B-spline basis of a knot vector, over a parameter from 0 to 1. Past either end the last piece runs on. */
final class SplineBasis {
    private final int degree;
    private final double[] knots;
    private final int count;
    private final double[] triangle;

    SplineBasis(int degree, List<Double> knots) {
        this.degree = degree;
        count = knots.size() - degree - 1;
        double first = knots.get(degree);
        double width = knots.get(count) - first;
        this.knots = knots.stream().mapToDouble(knot -> (knot - first) / width).toArray();
        triangle = new double[degree + 1];
    }

    boolean hasKnotsOf(SplineBasis other) {
        return Arrays.equals(knots, other.knots);
    }

    /** Whether the curve starts at its first control point. */
    boolean startsClamped() {
        return knots[1] == 0 && knots[degree + 1] > 0;
    }

    boolean endsClamped() {
        return knots[count + degree - 1] == 1 && knots[count - 1] < 1;
    }

    /** Parameters spread over every piece, from 0 to 1. */
    double[] spread(int perPiece) {
        DoubleStream inner = IntStream.range(degree, count)
                .filter(span -> knots[span] < knots[span + 1])
                .boxed()
                .flatMapToDouble(span -> IntStream.range(0, perPiece)
                        .mapToDouble(i -> knots[span] + (knots[span + 1] - knots[span]) * i / perPiece));
        return DoubleStream.concat(inner, DoubleStream.of(1)).toArray();
    }

    /** The last of the degree + 1 functions that are not 0 at a parameter. */
    int spanOf(double t) {
        int low = degree;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (knots[middle] <= Math.max(t, 0) && knots[middle] < 1) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** A derivative of one basis function, by the recurrence of Cox and de Boor. */
    double value(int index, int order, double t) {
        int offset = spanOf(t) - index;
        if (offset < 0 || offset > degree || order > degree) {
            return 0;
        }
        Arrays.fill(triangle, 0);
        triangle[offset] = 1;
        for (int level = 1; level <= degree; level++) {
            boolean differentiate = level > degree - order;
            for (int j = 0; j + level <= degree; j++) {
                int i = index + j;
                double rising = triangle[j] == 0 ? 0 : triangle[j] / (knots[i + level] - knots[i]);
                double falling = triangle[j + 1] == 0 ? 0 : triangle[j + 1] / (knots[i + level + 1] - knots[i + 1]);
                triangle[j] = differentiate
                        ? level * (rising - falling)
                        : (t - knots[i]) * rising + (knots[i + level + 1] - t) * falling;
            }
        }
        return triangle[0];
    }

    Smooth function(int index, int order) {
        return new Smooth() {
            @Override
            public double value(double t) {
                return SplineBasis.this.value(index, order, t);
            }

            @Override
            public double slope(double t) {
                return SplineBasis.this.value(index, order + 1, t);
            }
        };
    }
}
