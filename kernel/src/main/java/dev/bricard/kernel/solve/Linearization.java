package dev.bricard.kernel.solve;

import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.LeastNorm;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows as Newton's method sees them: their errors against a goal, and the least step that would mend those.
 *
 * <p>Hard rows must hold. Soft rows follow them, and give way by their compliance: they shape the step within the
 * freedom that the hard rows leave. Errors are compared as distances, each over the length of its row's gradient.
 *
 * <p>The last of the hard rows may be stops, which can push but not pull. One that bears is an equation. One that does
 * not has no say in the step, and no error while it has room.
 */
public final class Linearization {
    /** Just above the rounding of A·Aᵀ. It turns dependent rows into least squares, and changes little else. */
    static final double LEAST_DAMPING = 1e-13;

    /** The compliance of a row that has no say. */
    static final double IGNORED = 1e30;

    private static final double DEPENDENT = 1e-7;
    private static final double NEARLY_DEPENDENT = 1e-6;

    private final State state;
    private final List<Row> rows;
    private final int hard;
    private final int firstStop;
    private final BitSet bearing = new BitSet();
    private final Tape tape;
    private final Sparsity sparsity;
    private final double[] mass;
    private final double[] lightness;
    private final double leastNorm;
    private final LeastNorm solver;
    private final Unit[] units;
    private final double[] target;
    private final double[] goal;
    private final double[] error;
    private final double[] norm;
    private final double[] compliance;
    private final double[] entries;
    private final double[] scratch;
    private double lastDamping;

    // Whether the entries, and the norms, are those at the slots last evaluated.
    private boolean isDifferentiated;
    private boolean isRescaled;

    /** With {@code substitute}, plain equalities are substituted away, and never give way. */
    public Linearization(State state, double[] mass, List<Row> hardRows, List<Row> softRows, boolean substitute) {
        this(state, mass, hardRows, List.of(), softRows, substitute);
    }

    Linearization(
            State state, double[] mass, List<Row> equations, List<Stop> stops, List<Row> softRows, boolean substitute) {
        this.state = state;
        this.mass = mass;
        firstStop = equations.size();
        hard = firstStop + stops.size();
        rows = new ArrayList<>(equations);
        stops.forEach(stop -> rows.add(stop.row()));
        rows.addAll(softRows);
        tape = Tape.withGradients(state, rows.stream().map(Row::formula).toList());
        sparsity = tape.sparsity();
        solver = new LeastNorm(
                sparsity,
                mass,
                row -> substitute && row < firstStop && rows.get(row).formula().isTie());
        lightness = new double[mass.length];
        double heaviest = 1;
        for (int slot = 0; slot < mass.length; slot++) {
            lightness[slot] = 1 / mass[slot];
            heaviest = Math.max(heaviest, mass[slot]);
        }
        leastNorm = 1 / Math.sqrt(heaviest);
        units = new Unit[rows.size()];
        target = new double[rows.size()];
        for (int row = 0; row < units.length; row++) {
            units[row] = rows.get(row).unit();
            target[row] = rows.get(row).target();
        }
        goal = target.clone();
        error = new double[goal.length];
        norm = new double[goal.length];
        Arrays.fill(norm, 1);
        compliance = new double[goal.length];
        entries = new double[sparsity.entries()];
        scratch = new double[goal.length];
    }

    /** Starts afresh, with equations that have the same formulas but may have other targets. */
    void retarget(List<Row> equations) {
        for (int row = 0; row < firstStop; row++) {
            rows.set(row, equations.get(row));
            target[row] = equations.get(row).target();
        }
        aimAtTargets();
        heedAllRows();
        Arrays.fill(norm, 1);
        isRescaled = false;
    }

    public State state() {
        return state;
    }

    public int hardRows() {
        return hard;
    }

    int allRows() {
        return goal.length;
    }

    public Row row(int index) {
        return rows.get(index);
    }

    Unit unit(int row) {
        return units[row];
    }

    public LeastNorm solver() {
        return solver;
    }

    /** Aims a row at its target plus an offset. */
    void aim(int row, double offset) {
        goal[row] = target[row] + offset;
    }

    public void aimAtTargets() {
        System.arraycopy(target, 0, goal, 0, goal.length);
    }

    /** Aims each row at the value that it had when last evaluated. */
    public void aimAtValues() {
        for (int row = 0; row < goal.length; row++) {
            goal[row] = tape.value(row);
        }
    }

    /** Sets how readily a row gives way: at 1, a lone unknown under it goes half way. */
    void setCompliance(int row, double value) {
        compliance[row] = value;
    }

    /** Finds the errors at some slots, and says whether all are defined. */
    public boolean evaluate(double[] slots) {
        if (tape.evaluate(slots)) {
            isDifferentiated = false;
            isRescaled = false;
        }
        double sum = 0;
        for (int row = 0; row < goal.length; row++) {
            error[row] = units[row].wrap(tape.value(row) - goal[row]);
            sum += error[row];
        }
        for (int row = firstStop; row < hard; row++) {
            error[row] = stopError(row);
        }
        return Double.isFinite(sum);
    }

    private double stopError(int row) {
        return bearing.get(row) ? room(row) : Math.min(room(row), 0);
    }

    int firstStop() {
        return firstStop;
    }

    /** How far a stop was from its goal when last evaluated. */
    double room(int row) {
        return tape.value(row) - goal[row];
    }

    boolean bears(int stop) {
        return bearing.get(stop);
    }

    /** Takes effect on steps at the next factoring. */
    void setBearing(int stop, boolean bears) {
        bearing.set(stop, bears);
        error[stop] = stopError(stop);
    }

    void releaseStops() {
        bearing.clear();
    }

    public double error(int row) {
        return error[row];
    }

    /** The length of a row's gradient when last measured, but never so small that rounding would look like a slope. */
    public double norm(int row) {
        return norm[row];
    }

    /** The largest error among the first rows, as a distance. */
    double worst(int count) {
        double worst = 0;
        for (int row = 0; row < count; row++) {
            // Few rows are the worst so far, and the others are spared a division.
            if (!(Math.abs(error[row]) <= worst * norm[row])) {
                worst = Math.max(worst, Math.abs(error[row]) / norm[row]);
            }
        }
        return worst;
    }

    /** The sum of the squared errors of some rows, as distances. */
    double merit(int from, int to) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += error[row] * error[row] / (norm[row] * norm[row]);
        }
        return sum;
    }

    /** Takes the gradients at the slots last evaluated. */
    void differentiate() {
        if (!isDifferentiated) {
            tape.jacobian(entries);
            isDifferentiated = true;
        }
    }

    /** Takes the gradients, and measures errors by them from now on. */
    void rescale() {
        if (isRescaled) {
            return;
        }
        differentiate();
        isRescaled = true;
        for (int row = 0; row < goal.length; row++) {
            double square = 0;
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                square += entries[entry] * entries[entry] * lightness[sparsity.column(entry)];
            }
            norm[row] = square > leastNorm * leastNorm ? Math.sqrt(square) : leastNorm;
        }
    }

    /** How much a row can change when each unknown changes by 1. */
    double sensitivity(int row) {
        double sum = 0;
        for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
            sum += Math.abs(entries[entry]);
        }
        return sum;
    }

    IntStream unknownsOf(int row) {
        return IntStream.range(sparsity.start(row), sparsity.end(row)).map(sparsity::column);
    }

    /** Factors the gradients last taken. */
    void factor(double damping) {
        lastDamping = damping;
        for (int row = firstStop; row < hard; row++) {
            compliance[row] = bearing.get(row) ? 0 : IGNORED;
        }
        for (int row = 0; row < goal.length; row++) {
            scratch[row] = (damping + compliance[row]) * norm[row] * norm[row];
        }
        solver.factor(entries, scratch);
    }

    void refactor() {
        factor(lastDamping);
    }

    /**
     * Ignores, from the next factoring on, the hard rows that the last one found dependent. Many are dependent only
     * where the others hold, and a little way off they would act as spurious constraints.
     *
     * @return whether there were any
     */
    boolean ignoreDependentRows() {
        boolean[] any = {false};
        solver.forEachNearlyDependent(row -> row < firstStop ? NEARLY_DEPENDENT * norm[row] : 0, row -> {
            compliance[row] = IGNORED;
            any[0] = true;
        });
        return any[0];
    }

    void heedAllRows() {
        Arrays.fill(compliance, 0, hard, 0);
    }

    /** Factors at the slots last evaluated, leaving out dependent rows, and gives the rank. */
    public int factorRevealingRank() {
        rescale();
        for (int row = 0; row < goal.length; row++) {
            scratch[row] = DEPENDENT * norm[row];
        }
        return solver.factorRevealingRank(entries, scratch);
    }

    /** Fills in the least step that mends the errors of the first rows, and leaves the others as they are. */
    void step(int count, double[] step) {
        for (int row = 0; row < goal.length; row++) {
            scratch[row] = row < count ? -error[row] : 0;
        }
        solver.solve(scratch, step);
    }

    /** The most that a step changes any of the first rows, as a distance. */
    double effect(int count, double[] step) {
        double most = 0;
        for (int row = 0; row < count; row++) {
            double change = Math.abs(solver.change(row, step));
            if (!(change <= most * norm[row])) {
                most = Math.max(most, change / norm[row]);
            }
        }
        return most;
    }

    double squaredLength(double[] step) {
        double sum = 0;
        for (int slot = 0; slot < step.length; slot++) {
            sum += mass[slot] * step[slot] * step[slot];
        }
        return sum;
    }
}
