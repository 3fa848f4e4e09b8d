package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Drags a solved part: each frame takes it to the figure nearest to the targets that it can reach without a flip.
 *
 * <p>The order, the pattern and every buffer are kept from frame to frame. A frame whose targets are near and reachable
 * costs one factorisation. Stops are only watched until the drag first meets one.
 */
public final class Puller {
    private static final int MOST_STEPS = 400;
    private static final double LEAST_COMPLIANCE = 1e-9;
    private static final double MOST_STRAIN = 0.5;
    /** A step that fails though it changes the figure less than this is crossing a singular position. */
    private static final double STUCK_STRAIN = 1e-3;

    private final List<Pull> pulls = new ArrayList<>();
    /** The rows of turns that this frame does not ask for, counted from the first soft row. */
    private final BitSet idle = new BitSet();

    private final State state;
    private final Tolerance tolerance;
    private final SketchSystem system;
    private final Stops stops;
    private final Watch watch;
    private final double[] slots;
    private final double[] trial;
    private final double[] step;
    private Linearization rows;
    private Newton newton;
    private boolean heedsStops;
    private boolean hasMetStop;

    /** Adds the grips' rows to a system, which can then serve no other use. */
    public Puller(SketchSystem system, List<Grip> grips) {
        grips.forEach(grip -> pulls.add(new Pull(system, grip)));
        this.system = system;
        state = system.state();
        tolerance = Tolerance.of(system, 0);
        rows = linearize(List.of());
        stops = new Stops(system, tolerance);
        watch = new Watch(system);
        slots = Seating.seated(system, rows, tolerance, watch, Budget.unlimited());
        trial = new double[slots.length];
        step = new double[slots.length];
        newton = new Newton(rows, watch, Budget.unlimited());
    }

    private Linearization linearize(List<Stop> heeded) {
        List<Row> soft = pulls.stream().flatMap(pull -> pull.rows().stream()).toList();
        return new Linearization(state, state.masses(), system.rows(), heeded, soft, true);
    }

    /** Where the part is now. The array is this object's own. */
    public double[] slots() {
        return slots;
    }

    /** Refuses a target that is not a place where its grip could be. */
    public void check(List<Target> targets) {
        for (int i = 0; i < pulls.size(); i++) {
            pulls.get(i).check(targets.get(i));
        }
    }

    /** Moves towards one target for each grip, and says whether all were reached. */
    public boolean pull(List<Target> targets, Budget budget) {
        idle.clear();
        for (int i = 0, first = 0; i < pulls.size(); i++) {
            Pull pull = pulls.get(i);
            pull.aim(targets.get(i), slots);
            idle.set(first + pull.rowsFor(targets.get(i)), first + pull.rows().size());
            first += pull.rows().size();
        }
        boolean reached = move(budget);
        if (hasMetStop && !heedsStops) {
            heedsStops = true;
            hasMetStop = false;
            rows = linearize(system.equations().stops());
            newton = new Newton(rows, watch, budget);
            return move(budget);
        }
        return reached;
    }

    private boolean move(Budget budget) {
        newton.answerTo(budget);
        rows.releaseStops();
        if (!rows.evaluate(slots)) {
            return false;
        }
        rows.rescale();
        watch.mark(slots);
        if (!isReached() && !reachAtOnce()) {
            approach();
        }
        rows.evaluate(slots);
        return isReached();
    }

    private boolean isReached() {
        return Math.sqrt(distance()) <= tolerance.length();
    }

    /** The squared distance to the targets, as last evaluated. */
    private double distance() {
        double sum = 0;
        for (int row = rows.hardRows(); row < rows.allRows(); row++) {
            sum += pulling(row) * rows.error(row) * rows.error(row);
        }
        return sum;
    }

    private boolean reachAtOnce() {
        factor(0);
        System.arraycopy(slots, 0, trial, 0, slots.length);
        return newton.contract(trial, rows.allRows(), 0) && isReached() && keepTrial();
    }

    /**
     * Descends the distance to the targets along the figures that hold. The pulls' compliance stands in for the
     * curvature of that set, and is fitted to it after each step.
     */
    private void approach() {
        double compliance = LEAST_COMPLIANCE;
        for (int steps = 0; steps < MOST_STEPS && !hasMetStop; steps++) {
            rows.evaluate(slots);
            double before = distance();
            rows.differentiate();
            factor(compliance);
            rows.step(rows.allRows(), step);
            double slope = 0;
            double reach = 0;
            for (int row = rows.hardRows(); row < rows.allRows(); row++) {
                double change = rows.solver().change(row, step);
                slope -= 2 * pulling(row) * rows.error(row) * change;
                reach += pulling(row) * change * change;
            }
            if (!(slope > 1e-15 * before + Newton.ROUNDING * Newton.ROUNDING)) {
                return;
            }
            double shrink = stepTowards(before, slope);
            double stiffness = reach / rows.squaredLength(step);
            compliance = Math.max(LEAST_COMPLIANCE, (compliance + stiffness) * shrink - stiffness);
        }
    }

    /** Takes the step if it comes nearer, and gives the factor by which the next should be shorter. */
    private double stepTowards(double before, double slope) {
        System.arraycopy(slots, 0, trial, 0, slots.length);
        state.move(trial, step, 1);
        watch.mark(slots);
        double strain = watch.strain(trial);
        if (!watch.allows(trial)) {
            return Math.max(3, strain / MOST_STRAIN);
        }
        if (!newton.contract(trial, rows.hardRows(), 0)) {
            if (strain > STUCK_STRAIN) {
                return Math.max(2, strain / MOST_STRAIN);
            }
            System.arraycopy(slots, 0, trial, 0, slots.length);
            state.move(trial, step, 1);
            newton.descend(trial, 0, 30);
        }
        double gain = before - distance();
        if (!(gain > 0 && keepTrial())) {
            return 3;
        }
        // The least of the parabola through what is now known.
        return Math.max(0.5, 2 * (slope - gain) / slope);
    }

    /** Moves to the trial, which must be the slots last evaluated, if it is a solution within the guards. */
    private boolean keepTrial() {
        boolean isSound = tolerance.holds(rows) && watch.allows(trial) && watch.allowsRest(trial);
        if (isSound && !heedsStops && stops.anyPassed(trial)) {
            hasMetStop = true;
            return false;
        }
        if (isSound) {
            System.arraycopy(trial, 0, slots, 0, slots.length);
        }
        return isSound;
    }

    private void factor(double compliance) {
        for (int row = rows.hardRows(); row < rows.allRows(); row++) {
            double norm = rows.norm(row);
            rows.setCompliance(row, pulling(row) == 0 ? Linearization.IGNORED : compliance / (norm * norm));
        }
        rows.factor(Linearization.LEAST_DAMPING);
        ActiveSet.choose(rows, rows.allRows(), step, false);
    }

    /** 1 for a row that counts in this frame, and 0 for one of a turn that is not asked for. */
    private double pulling(int row) {
        return idle.get(row - rows.hardRows()) ? 0 : 1;
    }
}
