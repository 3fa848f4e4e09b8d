package dev.bricard.kernel.solve;

import dev.bricard.kernel.figure.Unit;

/**
 * Follows one path: each row's goal goes from what it measures at the start to its target, and the slots go with it.
 *
 * <p>A step counts only if {@link Newton#contract} gets there, so the whole change is taken at once when that is safe,
 * and steps shorten near a singular position. Once there, a short leap tells a crossing, which has another side, from a
 * fold, which is the end.
 */
final class Follower {
    private static final int MOST_STEPS = 1000;

    // A path that gains next to nothing in many steps is leaving for infinity, or creeping along a singular set.
    private static final int STEPS_PER_REVIEW = 40;
    private static final double LEAST_GAIN = 0.02;

    /** The share of a step's own size that may be left unmended until the next. */
    private static final double LOOSENESS = 1e-4;
    /** A step that fails though it changes the figure less than this has met a singular position. */
    private static final double STUCK_STRAIN = 1e-3;

    private static final double GOOD_STRAIN = 0.4;
    private static final int[] LEAPS = {4, 32, 256};

    private final Linearization rows;
    private final Watch watch;
    private final Newton newton;
    private final double[] startError;
    private final double[] trial;
    private double end;
    private double progress;
    private double stride;
    /** After a leap, the stride below which it is not worth trying to step. */
    private double leapBelow;

    Follower(Linearization rows, Watch watch, Newton newton) {
        this.rows = rows;
        this.watch = watch;
        this.newton = newton;
        startError = new double[rows.hardRows()];
        trial = new double[rows.state().size()];
    }

    /**
     * Moves the slots as far along the path as they go, and if that is its end, mends what is left.
     *
     * @param longWay whether angles that are far from their targets go round the other way
     */
    void follow(double[] slots, boolean longWay) {
        follow(slots, longWay, 1);
    }

    /** The same, up to some share of the path. */
    void follow(double[] slots, boolean longWay, double share) {
        end = share;
        rows.aimAtTargets();
        rows.releaseStops();
        watch.restart(slots);
        if (!rows.evaluate(slots)) {
            return;
        }
        for (int row = 0; row < startError.length; row++) {
            double turn = longWay && canGoLongWay(rows, row) ? Math.copySign(2 * Math.PI, rows.error(row)) : 0;
            startError[row] = rows.error(row) - turn;
        }
        progress = 0;
        stride = 1;
        leapBelow = 0;
        double reviewed = 0;
        for (int steps = 0; progress < end && steps < MOST_STEPS; steps++) {
            if (steps % STEPS_PER_REVIEW == STEPS_PER_REVIEW - 1) {
                if (progress - reviewed < LEAST_GAIN * Math.min(progress, 1 - progress)) {
                    break;
                }
                reviewed = progress;
            }
            stride = Math.min(stride, longWay ? 0.2 : 1);
            if (!advance(slots, steps == 0)) {
                break;
            }
        }
        rows.heedAllRows();
        rows.aimAtTargets();
        if (progress == 1) {
            newton.descend(slots, 0, 60);
        }
        watch.mark(slots);
    }

    /** The share of the path that was followed last. */
    double progress() {
        return progress;
    }

    /** Whether a row, as last evaluated, is an angle with a real choice of way round. */
    static boolean canGoLongWay(Linearization rows, int row) {
        return rows.row(row).unit() == Unit.TURN && Math.abs(rows.error(row)) > 0.5;
    }

    private boolean advance(double[] slots, boolean isFirst) {
        rows.evaluate(slots);
        rows.rescale();
        rows.factor(Linearization.LEAST_DAMPING);
        if (isFirst && rows.ignoreDependentRows()) {
            rows.factor(Linearization.LEAST_DAMPING);
        }
        watch.mark(slots);
        while (true) {
            stride = Math.min(stride, end - progress);
            double change = predict(slots, stride);
            double strain = watch.strain(trial);
            if (watch.allows(trial)
                    && newton.contract(trial, rows.hardRows(), LOOSENESS * change)
                    && watch.allows(trial)) {
                accept(slots, stride);
                stride *= newton.rate() < 0.1 ? 4 : newton.rate() < 0.25 ? 2 : 1;
                leapBelow = 0;
                return true;
            }
            if (strain < STUCK_STRAIN || stride < Math.max(leapBelow, 1e-14)) {
                return leap(slots);
            }
            stride *= strain > 2 * GOOD_STRAIN ? GOOD_STRAIN / strain : 0.5;
        }
    }

    private boolean leap(double[] slots) {
        for (int multiple : LEAPS) {
            double length = Math.min(multiple * stride * (leapBelow > 0 ? 4 : 1), end - progress);
            rows.evaluate(slots);
            rows.rescale();
            rows.factor(Linearization.LEAST_DAMPING);
            watch.mark(slots);
            double change = predict(slots, length);
            if (!watch.allows(trial) || watch.strain(trial) > 2 * GOOD_STRAIN) {
                System.arraycopy(slots, 0, trial, 0, slots.length);
            }
            if (newton.descend(trial, LOOSENESS * change, 30) == Newton.End.MET) {
                accept(slots, length);
                stride = length;
                leapBelow = length / 4;
                return true;
            }
        }
        return false;
    }

    private double predict(double[] slots, double length) {
        double left = Math.max(0, 1 - progress - length);
        for (int row = 0; row < startError.length; row++) {
            rows.aim(row, left * startError[row]);
        }
        System.arraycopy(slots, 0, trial, 0, slots.length);
        return newton.predict(trial, rows.hardRows());
    }

    private void accept(double[] slots, double length) {
        System.arraycopy(trial, 0, slots, 0, slots.length);
        progress = length >= end - progress ? end : progress + length;
    }
}
