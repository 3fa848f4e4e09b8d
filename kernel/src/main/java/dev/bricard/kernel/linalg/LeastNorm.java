package dev.bricard.kernel.linalg;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves A·x = b for the x of least Σ mass·x², where A is sparse, of any shape and of any rank.
 *
 * <p>With damping d, row i gives way by d[i] times its multiplier, which makes this a least-squares solver where rows
 * disagree. Rows that merely tie unknowns together are substituted away first, and never give way.
 */
public final class LeastNorm {
    private static final double LINK_DAMPING = 1e-15;
    private static final double LINK_TOLERANCE = 1e-7;

    private final Sparsity matrix;
    private final Ties ties;
    private final Reduction reduction;
    private final GramFactor gram;
    private final double[] values;
    private final double[] slack;
    private final double[] multipliers;

    /**
     * Orders and lays out the factors for a pattern.
     *
     * @param mass positive, for each column
     * @param isTie which rows have one entry, or two that are always opposite
     */
    public LeastNorm(Sparsity matrix, double[] mass, IntPredicate isTie) {
        this.matrix = matrix;
        ties = new Ties(matrix, mass, isTie);
        reduction = new Reduction(matrix, ties);
        gram = new GramFactor(reduction.sparsity());
        values = new double[matrix.entries()];
        slack = new double[reduction.sparsity().rows()];
        multipliers = new double[slack.length];
    }

    /** Prepares to solve with these entries, and a positive damping for each row. */
    public void factor(double[] entries, double[] damping) {
        gram.factor(load(entries, damping, LINK_DAMPING), slack);
    }

    /**
     * Prepares to solve with these entries, ignoring each row that lies within its tolerance of the span of others.
     *
     * @return the rank
     */
    public int factorRevealingRank(double[] entries, double[] tolerance) {
        gram.factorRevealingRank(load(entries, tolerance, LINK_TOLERANCE), slack);
        Arrays.fill(slack, 0);
        int rank = ties.count() + reduction.keptRows();
        for (int row = 0; row < slack.length; row++) {
            rank -= gram.isDependent(row) ? 1 : 0;
        }
        return rank;
    }

    private double[] load(double[] entries, double[] perRow, double perLink) {
        System.arraycopy(entries, 0, values, 0, values.length);
        for (int row = 0; row < slack.length; row++) {
            slack[row] = row < reduction.keptRows() ? perRow[reduction.fullRow(row)] : perLink;
        }
        return reduction.reduce(values);
    }

    /** After {@link #factor}, visits each row whose distance from the span of others is below its tolerance. */
    public void forEachNearlyDependent(IntToDoubleFunction tolerance, IntConsumer visitor) {
        for (int row = 0; row < reduction.keptRows(); row++) {
            if (Math.sqrt(gram.pivot(row)) < tolerance.applyAsDouble(reduction.fullRow(row))) {
                visitor.accept(reduction.fullRow(row));
            }
        }
    }

    /** Fills in the least step that changes each row by the amount wanted. */
    public void solve(double[] wanted, double[] step) {
        ties.satisfy(values, wanted, step);
        Arrays.fill(multipliers, 0);
        for (int row = 0; row < reduction.keptRows(); row++) {
            int full = reduction.fullRow(row);
            multipliers[row] = wanted[full] - change(full, step);
        }
        gram.solve(multipliers);
        reduction.addMotion(multipliers, step);
    }

    /** After {@link #solve}, how hard a row that is no tie pushed: above 0 along its gradient, and below 0 against it. */
    public double multiplier(int row) {
        return multipliers[reduction.keptRow(row)];
    }

    /** How much a step changes a row, by the entries last factored. */
    public double change(int row, double[] step) {
        double sum = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            sum += values[entry] * step[matrix.column(entry)];
        }
        return sum;
    }

    /** Takes out of a step all that changes some row, leaving its part in the null space. */
    public void projectOnNullSpace(double[] step) {
        double[] wanted = new double[matrix.rows()];
        double[] correction = new double[step.length];
        // The second pass removes what rounding left in the first.
        for (int pass = 0; pass < 2; pass++) {
            for (int row = 0; row < wanted.length; row++) {
                wanted[row] = change(row, step);
            }
            solve(wanted, correction);
            for (int unknown = 0; unknown < step.length; unknown++) {
                step[unknown] -= correction[unknown];
            }
        }
    }

    /** After {@link #factorRevealingRank}, a basis of the multipliers with which the rows sum to zero, made on demand. */
    public Stream<double[]> dependencies() {
        return Arrays.stream(dependentRows()).mapToObj(this::dependency);
    }

    private int[] dependentRows() {
        return IntStream.range(0, slack.length).filter(gram::isDependent).toArray();
    }

    private double[] dependency(int dependent) {
        gram.dependency(dependent, multipliers);
        double[] full = new double[matrix.rows()];
        double[] force = new double[matrix.columns()];
        for (int kept = 0; kept < reduction.keptRows(); kept++) {
            int row = reduction.fullRow(kept);
            full[row] = multipliers[kept];
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                force[matrix.column(entry)] += values[entry] * full[row];
            }
        }
        ties.balance(values, force, full);
        return full;
    }
}
