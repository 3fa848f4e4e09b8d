package dev.bricard.kernel.solve;

import dev.bricard.kernel.work.Budget;

/** The two correctors: one that proves it stays on a branch, and one that gets down to a solution from anywhere. */
public final class Newton {
    /** How a descent ended. */
    public enum End {
        MET,
        /** No small move makes the errors less. */
        STALLED,
        /** Still gaining when its iterations ran out. */
        EXHAUSTED
    }

    /** The error, as a distance in the solver's units, that rounding alone can leave. */
    static final double ROUNDING = 2e-15;

    private static final double SLOWEST_RATE = 0.5;
    private static final int MOST_CONTRACTIONS = 50;
    private static final double MOST_DAMPING = 1e6;
    /** The share of the squared error that a Newton step leaves at a double root. */
    private static final double DOUBLE_ROOT_RATIO = 1.0 / 16;

    /** If the second half of a descent leaves more than this of the squared error, it is circling a least value. */
    private static final double CREEPING_SHARE = 0.98;

    private final Linearization rows;
    private final Watch watch;
    private final double[] step;
    private final double[] trial;
    private Budget budget;
    private double rate;

    public Newton(Linearization rows, Watch watch, Budget budget) {
        this.rows = rows;
        this.watch = watch;
        this.budget = budget;
        step = new double[rows.state().size()];
        trial = new double[step.length];
    }

    /** Goes on under another call's budget. */
    void answerTo(Budget next) {
        budget = next;
    }

    /** Takes one step with the gradients last factored, to mend the first rows. Gives the most it changed any. */
    double predict(double[] slots, int count) {
        rows.evaluate(slots);
        ActiveSet.choose(rows, count, step, false);
        rows.step(count, step);
        rows.state().move(slots, step, 1);
        return rows.effect(count, step);
    }

    /**
     * Mends the first rows with the gradients last factored. This converges only while the true gradients stay nearer
     * to those than to any that are singular, so it cannot reach a branch that lies across a singularity.
     *
     * @param enough the error, as a distance, at which to stop
     * @return whether it converged briskly; if not, the slots are spoilt
     */
    public boolean contract(double[] slots, int count, double enough) {
        budget.check();
        double previous = Double.POSITIVE_INFINITY;
        rate = 0;
        for (int iteration = 0; iteration < MOST_CONTRACTIONS && rows.evaluate(slots); iteration++) {
            double worst = rows.worst(count);
            if (worst <= Math.max(enough, ROUNDING)) {
                return true;
            }
            rows.step(count, step);
            // Rows that disagree leave an error that no step mends, so progress is judged by the part that one can.
            double mendable = rows.effect(count, step);
            if (mendable <= Math.max(enough, Math.max(ROUNDING, 1e-3 * worst))) {
                return true;
            }
            if (!(mendable <= SLOWEST_RATE * previous)) {
                return mendable <= 100 * ROUNDING;
            }
            rate = Math.max(rate, mendable / previous);
            previous = mendable;
            rows.state().move(slots, step, 1);
        }
        return false;
    }

    /** The slowest rate seen in the last contraction. */
    double rate() {
        return rate;
    }

    /** Lessens the squared errors of the hard rows by Levenberg and Marquardt's method, within the guards. */
    public End descend(double[] slots, double enough, int mostIterations) {
        int hard = rows.hardRows();
        if (!rows.evaluate(slots)) {
            return End.EXHAUSTED;
        }
        rows.rescale();
        double damping = Linearization.LEAST_DAMPING;
        boolean isFactored = false;
        int slowSteps = 0;
        double lateShare = 1;
        for (int iteration = 0; rows.worst(hard) > Math.max(enough, ROUNDING); iteration++) {
            if (iteration == mostIterations) {
                return lateShare > CREEPING_SHARE ? End.STALLED : End.EXHAUSTED;
            }
            budget.check();
            if (!isFactored) {
                rows.differentiate();
                rows.factor(damping);
                ActiveSet.choose(rows, hard, step, true);
            }
            watch.mark(slots);
            rows.step(hard, step);
            double ratio = tryStep(slots);
            lateShare *= 2 * iteration < mostIterations ? 1 : ratio;
            if (Math.abs(ratio / DOUBLE_ROOT_RATIO - 1) < 0.1) {
                // Newton's step goes half way to a double root.
                tryStep(slots);
            }
            if (ratio < 1) {
                damping = Math.max(Linearization.LEAST_DAMPING, damping / 8);
                slowSteps = ratio > 1 - 1e-5 ? slowSteps + 1 : 0;
            } else if (!isFactored) {
                damping = Math.max(8 * damping, 1e-8);
            }
            if (slowSteps == 3 || damping > MOST_DAMPING || (ratio > 0.5 && rows.worst(hard) < 100 * ROUNDING)) {
                return End.STALLED;
            }
            isFactored = ratio < 1e-3;
        }
        return End.MET;
    }

    /** Takes the step if that lessens the errors, and gives the share of their squares that is left, or 1. */
    private double tryStep(double[] slots) {
        double before = rows.merit(0, rows.hardRows());
        System.arraycopy(slots, 0, trial, 0, slots.length);
        rows.state().move(trial, step, 1);
        rows.evaluate(trial);
        double after = rows.merit(0, rows.hardRows());
        if (after < before && watch.allows(trial)) {
            System.arraycopy(trial, 0, slots, 0, slots.length);
            return after / before;
        }
        rows.evaluate(slots);
        return 1;
    }
}
