package dev.bricard.kernel.enumerate.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Moves a point onto the solutions of a system, whatever their dimension, and tells whether they go on from there. */
public final class Projection {
    /** The share of a row that must lie outside the others for it to count as independent of them. */
    public static final double RANK_TOLERANCE = 1e-7;

    private static final int MOST_STEPS = 60;
    private static final double LONGEST_STEP = 0.5;
    private static final double ROUNDING = 4e-16;

    /** Far enough that a root of multiplicity 4 leaves a residual there, and near enough to stay on one component. */
    private static final double PROBE = 0.01;

    private static final double ON_A_CONTINUUM = 1e-12;

    private Projection() {}

    /** The solution that Gauss and Newton's method reaches from a start, if no residual there is over a tolerance. */
    public static Optional<double[]> onto(RealSystem system, double[] start, double tolerance) {
        double[] point = start;
        double[] best = start;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            RealSystem.Linearization here = system.at(point);
            double residual = Vectors.largest(here.values());
            boolean hasStalled = least <= tolerance && !(residual < least / 2);
            if (residual < least) {
                best = point;
                least = residual;
            }
            if (hasStalled || !(residual > ROUNDING)) {
                break;
            }
            double[] move = here.span(point.length, RANK_TOLERANCE).solution();
            double limit = LONGEST_STEP * Math.max(1, Vectors.largest(point));
            point = system.moved(point, Math.min(1, limit / Vectors.largest(move)), move);
        }
        return least <= tolerance ? Optional.of(best) : Optional.empty();
    }

    /** Another solution a short way from this one, which exists if it lies on a continuum and not if it is isolated. */
    public static Optional<double[]> neighbour(RealSystem system, double[] solution) {
        RealSystem.Linearization here = system.at(solution);
        RowSpace span = here.span(solution.length, Math.sqrt(RANK_TOLERANCE));
        if (span.rank() == solution.length) {
            return Optional.empty();
        }
        double size = Math.max(1, Vectors.largest(solution));
        double tolerance = ON_A_CONTINUUM * size * size + 2 * Vectors.largest(here.values());
        SplittableRandom random = new SplittableRandom(1);
        for (int attempt = 0; attempt < 3; attempt++) {
            double[] heading = span.nullPart(Vectors.random(solution.length, 1, random));
            double[] start = Vectors.plus(solution, PROBE * size / Vectors.norm(heading), heading);
            Optional<double[]> reached = onto(sliced(system, start, heading), start, tolerance);
            if (reached.isPresent() && Vectors.gap(reached.get(), solution) < 30 * PROBE * size) {
                return reached;
            }
        }
        return Optional.empty();
    }

    /** The system within the hyperplane through a point. */
    private static RealSystem sliced(RealSystem system, double[] through, double[] normal) {
        return point -> {
            RealSystem.Linearization rest = system.at(point);
            double offset = Vectors.dot(normal, Vectors.plus(point, -1, through));
            return new RealSystem.Linearization(
                    DoubleStream.concat(DoubleStream.of(offset), Arrays.stream(rest.values()))
                            .toArray(),
                    Stream.concat(Stream.of(normal), Arrays.stream(rest.rows())).toArray(double[][]::new));
        };
    }
}
