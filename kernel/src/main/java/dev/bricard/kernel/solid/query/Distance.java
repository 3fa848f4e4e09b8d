package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.local.HiddenSearch;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The least distance between two sets. It has no upper bound unless both are known to have points.
 *
 * @param nearest where a pair of points lies that proves the upper bound
 */
public record Distance(Interval distance, Optional<Pair> nearest, Ending ending) {
    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final int BYTES_PER_CELL = 8192;
    /** Where in the enclosure to try, in turn. Two tries are made at once, and one is likely to be easy to decide. */
    private static final List<Double> TRIES = List.of(0.31, 0.73);

    /** Small boxes that hold a point of the first set and one of the second. */
    public record Pair(Box first, Box second) {
        double apart() {
            Interval squared = Interval.ZERO;
            for (int axis = 0; axis < first.dimension(); axis++) {
                squared = squared.plus(second.side(axis).minus(first.side(axis)).square());
            }
            return squared.sqrt().hi();
        }
    }

    /**
     * Closes in on the distance from a pair that is known.
     *
     * @param within for a distance, the formula "some point p and step v, no longer than that, lead from the first set
     *     into the second", whose hidden variables start with p and v
     */
    public static Distance of(
            Pair known,
            DoubleFunction<Exists> within,
            Box bounds,
            Precision asked,
            Effort effort,
            Progress<Distance> progress) {
        Precision precision = asked.orTolerance(DEFAULT_TOLERANCE);
        int mostCells = (int) Math.min(Integer.MAX_VALUE, effort.memoryBytes() / BYTES_PER_CELL);
        Distance best = new Distance(new Interval(0, known.apart()), Optional.of(known), Ending.FINISHED);
        double start = best.distance.width();
        double done = 0;
        try {
            while (true) {
                Interval range = best.distance;
                double goal = Math.max(precision.finest(bounds), precision.tolerance() * range.lo());
                if (range.width() <= goal) {
                    return best;
                }
                done = Math.max(done, Math.log(start / range.width()) / Math.log(start / goal));
                progress.report(done, best);
                List<Double> tries = TRIES.stream()
                        .map(share -> range.lo() + share * range.width())
                        .toList();
                List<HiddenSearch.Outcome> outcomes = effort.map(
                        tries.stream().map(within::apply).toList(),
                        (narrowing, pair) -> search(narrowing, pair, mostCells));
                for (int i = 0; i < tries.size(); i++) {
                    best = best.learning(tries.get(i), outcomes.get(i), bounds.dimension());
                }
                if (best.distance.equals(range)) {
                    return new Distance(range, best.nearest, Ending.MEMORY_LIMIT);
                }
            }
        } catch (BudgetExhausted exhausted) {
            return new Distance(best.distance, best.nearest, Ending.of(exhausted));
        }
    }

    private static HiddenSearch.Outcome search(Narrowing narrowing, Exists pair, int mostCells) {
        return new HiddenSearch(narrowing, pair, Box.point(), mostCells).run();
    }

    private Distance learning(double tried, HiddenSearch.Outcome outcome, int dimension) {
        if (outcome.formula() == Constant.FALSE) {
            // The formula has the decimal that the double prints as, which may be a little less.
            return new Distance(
                    new Interval(Math.max(distance.lo(), Math.nextDown(tried)), distance.hi()), nearest, ending);
        }
        return outcome.witness()
                .map(found -> new Pair(
                        Box.of(dimension, found::side),
                        Box.of(dimension, axis -> found.side(axis).plus(found.side(dimension + axis)))))
                .map(pair -> new Distance(
                        new Interval(distance.lo(), Math.min(Math.nextUp(tried), pair.apart())),
                        Optional.of(pair),
                        ending))
                .filter(better -> better.distance.hi() < distance.hi())
                .orElse(this);
    }
}
