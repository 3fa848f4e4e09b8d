package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows one root of a homotopy through time, by prediction and correction. Not thread safe.
 *
 * <p>A step is a share of the distance to the nearest singularity. It is accepted only if Newton's method contracts
 * fast from the prediction, which is what keeps a path from jumping to its neighbour.
 */
final class Tracker {
    /** Where a path stopped. {@link Ending#MULTIPLE} stands for any finite end that is singular, and is only roughly there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record End(Ending ending, double[] point) {}

    /**
     * How boldly to step.
     *
     * @param contraction the ratio of Newton's second step to its first that steps aim at
     * @param reach the largest share of the distance to a singularity
     */
    record Pace(double contraction, double reach, int mostSteps) {
        static final Pace BRISK = new Pace(0.02, 0.8, 400);
        static final Pace STEADY = new Pace(0.01, 0.7, 1000);
        static final Pace CAREFUL = new Pace(0.0005, 0.3, 10_000);
    }

    /** How fast a path moves, and how fast it grows, relative to its size and against the logarithm of time. */
    private record Trend(double time, double speed, double growth) {}

    private static final double WORST_CONTRACTION = 0.2;
    private static final double CONVERGED = 0.01;
    private static final int MOST_CORRECTIONS = 4;
    private static final double NOISE = 1e-13;
    private static final double WIDE_NOISE = 1e-15;
    private static final double SHORTEST_STEP = 1e-6;

    /** A path that is still not at a simple root this near to time 0 is not going to one. */
    private static final double LAST_MOMENT = 1e-14;

    /** After this time, the noise in the coefficients may keep a path moving that has all but arrived. */
    private static final double ROUNDING_TAKES_OVER = 1e-10;
    /** Trends mean something only after this time. */
    private static final double ENDGAME = 1e-3;

    private static final double SLOWEST_ESCAPE = 0.04;
    /** Rounding splits a double root into two that are about ten times as sensitive as this. */
    private static final double SINGULAR = 1e7;

    private final Jet jet;
    private final Pace pace;
    private final List<Trend> trends = new ArrayList<>();
    private boolean isWide;

    Tracker(Homotopy homotopy, Pace pace) {
        this.jet = new Jet(homotopy);
        this.pace = pace;
    }

    /** Follows a root from one time to another. Only an end at time 0 can be explained if it is not regular. */
    End follow(double[] root, double from, double to) {
        double[] point = root.clone();
        double time = from;
        double share = pace.reach / 2;
        isWide = false;
        trends.clear();
        jet.correct(point, time, false);
        jet.expand(point, time);
        for (int steps = 0; steps < pace.mostSteps && share > SHORTEST_STEP; steps++) {
            double left = Math.abs(to - time);
            double length = Math.min(share * Math.min(jet.radius(), 2), left);
            if (!(length > 0) || left < LAST_MOMENT) {
                break;
            }
            double next = length == left ? to : time + Math.copySign(length, to - time);
            double[] guess = jet.predict(point, next - time);
            double contraction = settle(guess, next);
            if (!(contraction <= WORST_CONTRACTION)) {
                isWide |= share < pace.reach / 8 || left < ENDGAME;
                share = Math.min(share, length / Math.min(jet.radius(), 2)) / 2;
                continue;
            }
            if (next == to) {
                return sharpen(guess, to) ? new End(Ending.REGULAR, guess) : new End(Ending.MULTIPLE, guess);
            }
            point = guess;
            time = next;
            jet.expand(point, time);
            double room = Math.pow(pace.contraction / contraction, 1.0 / (Jet.ORDER + 1));
            share = Math.min(pace.reach, share * Math.min(2, room));
            if (to == 0 && time < 100 * ENDGAME) {
                noteTrend(point, time);
            }
        }
        return new End(explain(), point);
    }

    /** Corrects a prediction in place, and gives the contraction of the first two steps, or infinity for a failure. */
    private double settle(double[] point, double time) {
        double noise = isWide ? WIDE_NOISE : NOISE;
        double previous = jet.correct(point, time, isWide);
        double first = 0;
        for (int i = 1; i < MOST_CORRECTIONS && !(previous <= noise); i++) {
            double step = jet.correct(point, time, isWide);
            double contraction = step <= noise ? 0 : step / previous;
            first = i == 1 ? contraction : first;
            if (contraction <= CONVERGED) {
                return first;
            }
            if (!(contraction <= WORST_CONTRACTION)) {
                // A tiny step that fails to shrink is rounding error, and a shorter stride would not help.
                isWide |= step < 1e-7;
                return Double.POSITIVE_INFINITY;
            }
            previous = step;
        }
        return previous <= noise ? first : Double.POSITIVE_INFINITY;
    }

    /** Brings a root to full precision, and says whether it is simple. A far root is sensitive just for being far. */
    private boolean sharpen(double[] point, double time) {
        double step = 1;
        for (int i = 0; i < MOST_CORRECTIONS && step > 1e-10; i++) {
            step = jet.correct(point, time, true);
        }
        return step <= 1e-10 && jet.sensitivity() <= SINGULAR * Math.pow(Math.max(1, Vectors.largest(point)), 3);
    }

    private void noteTrend(double[] point, double time) {
        double[] velocity = jet.coefficient(1);
        double square = 1 + Vectors.dot(point, point);
        trends.add(new Trend(
                time,
                time * Vectors.norm(velocity) / Math.sqrt(square),
                -time * Vectors.dot(velocity, point) / square));
    }

    /**
     * Near time 0 a path is a series in a fractional power of time. If the leading power is negative its growth tends to
     * a positive constant, and otherwise its speed dies away.
     */
    private Ending explain() {
        if (trends.isEmpty()) {
            return Ending.LOST;
        }
        Trend last = trends.get(trends.size() - 1);
        Optional<Trend> earlier =
                trends.stream().filter(trend -> trend.time > 30 * last.time).reduce((a, b) -> b);
        if (last.time > ENDGAME || earlier.isEmpty()) {
            return Ending.LOST;
        }
        if (last.growth > SLOWEST_ESCAPE && last.growth > 0.8 * earlier.get().growth && earlier.get().growth > 0) {
            return Ending.INFINITE;
        }
        boolean isSettling = last.speed < 0.8 * earlier.get().speed || last.time < ROUNDING_TAKES_OVER;
        return isSettling && last.speed < SLOWEST_ESCAPE ? Ending.MULTIPLE : Ending.LOST;
    }
}
