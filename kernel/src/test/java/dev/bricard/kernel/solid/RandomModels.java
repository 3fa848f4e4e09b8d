package dev.bricard.kernel.solid;

import dev.bricard.kernel.solid.model.Node;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Random models, each with an oracle that shares no code with the kernel and looks for hidden values by brute force. */
public final class RandomModels {
    private static final int SAMPLES = 200;

    /** A node, and a function with slope at most 1 that is negative inside it, known to within {@code error}. */
    public record Sample(String id, ToDoubleFunction<double[]> function, double error) {
        public double at(double... point) {
            return function.applyAsDouble(point);
        }
    }

    public final Models models = new Models();
    private final SplittableRandom random;

    public RandomModels(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Booleans of balls and boxes. Half the numbers lie on a grid, so that faces are often flush. */
    public Sample plain(int dimension, int depth) {
        if (depth == 0) {
            return primitive(dimension, 1);
        }
        return switch (random.nextInt(5)) {
            case 0 -> turned(plain(dimension, depth - 1), dimension);
            case 1 -> primitive(dimension, 1);
            default -> combined(plain(dimension, depth - 1), plain(dimension, depth - 1));
        };
    }

    /** A 2D model with hidden variables. */
    public Sample hidden() {
        Sample hidden = switch (random.nextInt(4)) {
            case 0 -> projected(plain(3, 2));
            case 1 -> swept(plain(2, 1));
            case 2 -> summed(plain(2, 2), turned(primitive(2, 0.3), 2));
            default -> offset(plain(2, 2));
        };
        return random.nextBoolean() ? hidden : combined(plain(2, 1), hidden);
    }

    private double number(double least, double most) {
        double value = random.nextDouble(least, most);
        return random.nextBoolean() ? value : Math.ceil(value * 4) / 4;
    }

    private Sample primitive(int dimension, double size) {
        double[] centre = IntStream.range(0, dimension)
                .mapToDouble(i -> size * number(-0.7, 0.5))
                .toArray();
        if (random.nextBoolean()) {
            double radius = size * number(0.3, 0.9);
            ToDoubleFunction<double[]> distance = p -> Math.sqrt(IntStream.range(0, dimension)
                    .mapToDouble(i -> Math.pow(p[i] - centre[i], 2))
                    .sum());
            return new Sample(models.ball(radius, centre), p -> distance.applyAsDouble(p) - radius, 1e-12);
        }
        double[] corners = new double[2 * dimension];
        for (int i = 0; i < dimension; i++) {
            corners[i] = centre[i] - size * number(0.1, 0.7);
            corners[dimension + i] = centre[i] + size * number(0.1, 0.7);
        }
        ToDoubleFunction<double[]> function = p -> {
            double value = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < dimension; i++) {
                value = Math.max(value, Math.max(corners[i] - p[i], p[i] - corners[dimension + i]));
            }
            return value;
        };
        return new Sample(models.box(corners), function, 1e-12);
    }

    private Sample combined(Sample a, Sample b) {
        double error = Math.max(a.error, b.error);
        return switch (random.nextInt(5)) {
            case 0 -> new Sample(models.intersection(a.id, b.id), p -> Math.max(a.at(p), b.at(p)), error);
            case 1, 2 -> new Sample(models.union(a.id, b.id), p -> Math.min(a.at(p), b.at(p)), error);
            default -> new Sample(models.difference(a.id, b.id), p -> Math.max(a.at(p), -b.at(p)), error);
        };
    }

    /** Turned in the plane of the first and the last axis. */
    private Sample turned(Sample a, int dimension) {
        double angle = random.nextDouble(6);
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        double[] matrix =
                dimension == 2 ? new double[] {c, -s, 0, s, c, 0} : new double[] {c, 0, -s, 0, 0, 1, 0, 0, s, 0, c, 0};
        return new Sample(models.transform(a.id, matrix), p -> a.at(turnedBack(p, angle)), a.error);
    }

    private static double[] turnedBack(double[] p, double angle) {
        double[] q = p.clone();
        int last = p.length - 1;
        q[0] = Math.cos(angle) * p[0] + Math.sin(angle) * p[last];
        q[last] = Math.cos(angle) * p[last] - Math.sin(angle) * p[0];
        return q;
    }

    private Sample projected(Sample a) {
        double low = number(-1.5, 0);
        double length = number(0.5, 2.5);
        String id = models.add(new Node.Projection(a.id, List.of(new Node.Drop(2, low, low + length))));
        return new Sample(id, p -> least(SAMPLES, t -> a.at(p[0], p[1], low + t * length)), length / SAMPLES);
    }

    private Sample swept(Sample a) {
        double angle = number(0.2, 4);
        double shift = number(-0.5, 0.5);
        String matrix = "cos(A*t),-sin(A*t),S*t,sin(A*t),cos(A*t),0"
                .replace("A", "" + angle)
                .replace("S", "" + shift);
        return new Sample(
                models.sweep(a.id, matrix),
                p -> least(SAMPLES, t -> a.at(turnedBack(new double[] {p[0] - shift * t, p[1]}, angle * t))),
                (2 * angle + 1) / SAMPLES);
    }

    private Sample summed(Sample a, Sample small) {
        return new Sample(models.sum(a.id, small.id), sum(a.function, small.function), 0.025);
    }

    private Sample offset(Sample a) {
        double radius = number(0.05, 0.25);
        double sign = random.nextBoolean() ? 1 : -1;
        ToDoubleFunction<double[]> grown = sum(p -> sign * a.at(p), p -> Math.hypot(p[0], p[1]) - radius);
        return new Sample(models.offset(a.id, sign * radius), p -> sign * grown.applyAsDouble(p), 0.025);
    }

    /** The second set lies within 0.7 of the origin. */
    private static ToDoubleFunction<double[]> sum(ToDoubleFunction<double[]> a, ToDoubleFunction<double[]> b) {
        return p -> least(
                40,
                u -> least(40, v -> {
                    double x = 1.4 * u - 0.7;
                    double y = 1.4 * v - 0.7;
                    return Math.max(
                            b.applyAsDouble(new double[] {x, y}), a.applyAsDouble(new double[] {p[0] - x, p[1] - y}));
                }));
    }

    private static double least(int steps, DoubleUnaryOperator function) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= steps; i++) {
            least = Math.min(least, function.applyAsDouble((double) i / steps));
        }
        return least;
    }
}
