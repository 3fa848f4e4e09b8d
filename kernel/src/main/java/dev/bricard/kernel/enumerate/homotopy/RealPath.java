package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.RowSpace;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The real path through a figure, after Imbach's homotopy from the sketch.
 *
 * <p>The path is f(x) = (1 - t) f(figure) + t (1 - t) w, with random positive w. It is followed by arc length, through
 * its folds and past t = 1, and each crossing of t = 1 is a solution. The last term does two things. It gives each
 * incidence a parameter that is 0 only at t = 0 and t = 1, which keeps the path clear of degenerate figures. And it
 * makes every distance negative for large |t|, so the path stays within bounded t: it is a loop, or else the figure
 * itself leaves for infinity.
 */
public final class RealPath {
    private static final double LONGEST_STEP = 0.3;
    private static final double SHORTEST_STEP = 1e-6;
    private static final int MOST_STEPS = 1500;
    private static final double ON_THE_PATH = 1e-7;
    private static final double SOLVED = 1e-11;

    /** The cosine of the sharpest turn that one step may take. */
    private static final double STRAIGHT_ENOUGH = 0.93;

    /** A figure this many times larger than at its start has left for infinity. */
    private static final double ESCAPE = 50;

    private final RealSystem system;
    private final double[] figure;
    private final double[] misfit;
    private final double[] bulge;
    private final int time;
    private final Budget budget;
    private final PointSet solutions = new PointSet(1e-6);

    private RealPath(RealSystem system, double[] figure, SplittableRandom random, Budget budget) {
        this.system = system;
        this.figure = figure;
        this.budget = budget;
        time = figure.length;
        RealSystem.Linearization start = system.at(figure);
        misfit = start.values();
        bulge = Arrays.stream(start.rows())
                .mapToDouble(row -> Vectors.norm(row) * (0.02 + 0.2 * random.nextDouble()))
                .toArray();
    }

    /** The solutions of independent equations on the path through a figure, in the order in which they are met. */
    public static List<double[]> through(RealSystem system, double[] figure, SplittableRandom random, Budget budget) {
        RealPath path = new RealPath(system, figure, random, budget);
        if (Vectors.largest(path.misfit) <= SOLVED) {
            path.solutions.add(figure);
        }
        if (!path.follow(1)) {
            path.follow(-1);
        }
        return path.solutions.points();
    }

    /** Follows the path one way, and says whether it came back to its start. */
    private boolean follow(int sense) {
        double[] point = Arrays.copyOf(figure, time + 1);
        double[] heading = new double[time + 1];
        heading[time] = sense;
        heading = tangent(span(point), heading);
        double step = LONGEST_STEP / 4;
        double farthest = ESCAPE * Math.max(1, Vectors.largest(figure));
        for (int i = 0; i < MOST_STEPS && step > SHORTEST_STEP && Vectors.largest(point) < farthest; i++) {
            budget.check();
            double[] next = moved(point, step, heading);
            Optional<RowSpace> span = correct(next, step);
            double[] turned = span.isPresent() ? tangent(span.get(), heading) : heading;
            if (span.isEmpty() || !(Vectors.dot(turned, heading) >= STRAIGHT_ENOUGH)) {
                step /= 2;
                continue;
            }
            double[] stride = Vectors.times(heading, step);
            crossing(point, stride, next[time], 1).ifPresent(solutions::add);
            Optional<double[]> sketch = i == 0 ? Optional.empty() : crossing(point, stride, next[time], 0);
            if (sketch.isPresent() && Vectors.gap(sketch.get(), figure) < 1e-6) {
                return true;
            }
            if (Vectors.largest(misfit) <= SOLVED) {
                sketch.ifPresent(solutions::add);
            }
            point = next;
            heading = turned;
            step = Math.min(1.4 * step, LONGEST_STEP * Math.max(1, Vectors.largest(point)));
        }
        return false;
    }

    /** Moves a point onto the path, and gives the equations there, unless it is too far away to trust. */
    private Optional<RowSpace> correct(double[] point, double step) {
        double allowed = step / 3;
        while (true) {
            RowSpace span = span(point);
            double[] move = span.solution();
            double length = Vectors.norm(move);
            if (span.rank() < misfit.length || !(length <= allowed)) {
                return Optional.empty();
            }
            System.arraycopy(moved(point, 1, move), 0, point, 0, point.length);
            if (length <= Math.max(ON_THE_PATH, step / 1000)) {
                return Optional.of(span);
            }
            allowed = length / 3;
        }
    }

    private RowSpace span(double[] point) {
        double t = point[time];
        RealSystem.Linearization here = at(t).at(Arrays.copyOf(point, time));
        RowSpace span = new RowSpace(time + 1, Projection.RANK_TOLERANCE);
        for (int i = 0; i < misfit.length; i++) {
            double[] row = Arrays.copyOf(here.rows()[i], time + 1);
            row[time] = misfit[i] - (1 - 2 * t) * bulge[i];
            span.add(row, -here.values()[i]);
        }
        return span;
    }

    private RealSystem at(double t) {
        return system.minus(Vectors.plus(Vectors.times(misfit, 1 - t), t * (1 - t), bulge));
    }

    private double[] moved(double[] point, double factor, double[] step) {
        double[] moved = Arrays.copyOf(system.moved(Arrays.copyOf(point, time), factor, step), time + 1);
        moved[time] = point[time] + factor * step[time];
        return moved;
    }

    private static double[] tangent(RowSpace span, double[] roughly) {
        double[] along = span.nullPart(roughly);
        return Vectors.times(along, 1 / Vectors.norm(along));
    }

    /** Where the path passes a time on a stride that ends at another, if it does. */
    private Optional<double[]> crossing(double[] from, double[] stride, double until, double t) {
        if (from[time] == t || (from[time] < t) == (until < t)) {
            return Optional.empty();
        }
        double[] guess = moved(from, (t - from[time]) / (until - from[time]), stride);
        return Projection.onto(at(t), Arrays.copyOf(guess, time), SOLVED);
    }
}
