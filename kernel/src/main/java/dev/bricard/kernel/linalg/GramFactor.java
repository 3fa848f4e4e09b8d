package dev.bricard.kernel.linalg;

import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The sparse factors L·D·Lᵀ of A·Aᵀ, computed row by row in a fill-reducing order. */
final class GramFactor {
    /** The most entries that L may have, which bounds its memory to about 2 GB. */
    private static final int MOST_FILL = 100_000_000;

    private final Sparsity matrix;
    private final int[] order;
    private final int[] rank;
    /** A by columns, with its rows in elimination order. */
    private final Sparsity byColumn;

    private final int[] placeByColumn;
    private final double[] valuesByColumn;
    private final Sparsity lowerRows;
    private final Sparsity lowerColumns;
    /** For each entry of L taken by rows, its index taken by columns. */
    private final int[] lowerPlace;

    private final double[] lower;
    /** Zero for a row that depends on earlier ones. */
    private final double[] inversePivot;

    private final double[] work;

    GramFactor(Sparsity matrix) {
        this.matrix = matrix;
        int rows = matrix.rows();
        order = MinimumDegree.order(matrix);
        rank = new int[rows];
        for (int k = 0; k < rows; k++) {
            rank[order[k]] = k;
        }
        placeByColumn = new int[matrix.entries()];
        byColumn = matrix.transposed(order, placeByColumn);
        valuesByColumn = new double[matrix.entries()];
        lowerRows = findFill();
        lowerPlace = new int[lowerRows.entries()];
        lowerColumns = lowerRows.transposed(IntStream.range(0, rows).toArray(), lowerPlace);
        lower = new double[lowerRows.entries()];
        inversePivot = new double[rows];
        work = new double[rows];
    }

    /** Row k of L is the union of the paths up the elimination tree from the first row of each of its columns. */
    private Sparsity findFill() {
        int rows = order.length;
        int[] parent = new int[rows];
        int[] seen = new int[rows];
        int[] start = new int[rows + 1];
        int[] path = new int[rows];
        IntList found = new IntList();
        for (int k = 0; k < rows; k++) {
            parent[k] = -1;
            seen[k] = k;
            int top = rows;
            for (int entry = matrix.start(order[k]); entry < matrix.end(order[k]); entry++) {
                int length = 0;
                for (int j = byColumn.column(byColumn.start(matrix.column(entry))); seen[j] != k; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? k : parent[j];
                    seen[j] = k;
                    path[length++] = j;
                }
                // Later paths go first, so that every node comes before its ancestors.
                top -= length;
                System.arraycopy(path, 0, path, top, length);
            }
            for (int at = top; at < rows; at++) {
                found.add(path[at]);
            }
            start[k + 1] = found.size();
            if (found.size() > MOST_FILL) {
                throw new Refusal(
                        Refusal.Reason.LIMIT_EXCEEDED,
                        "",
                        "constraints",
                        "The constraints are so entangled that their factor passes 100 million entries.");
            }
        }
        return new Sparsity(rows, start, found.toArray());
    }

    /** Factors A·Aᵀ plus a positive diagonal. */
    void factor(double[] values, double[] damping) {
        load(values);
        for (int k = 0; k < order.length; k++) {
            int row = order[k];
            double diagonal = 0;
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                double value = values[entry];
                diagonal += value * value;
                for (int at = byColumn.start(matrix.column(entry)); at < placeByColumn[entry]; at++) {
                    work[byColumn.column(at)] += value * valuesByColumn[at];
                }
            }
            for (int entry = lowerRows.start(k); entry < lowerRows.end(k); entry++) {
                int j = lowerRows.column(entry);
                double value = work[j];
                work[j] = 0;
                for (int at = lowerColumns.start(j); at < lowerPlace[entry]; at++) {
                    work[lowerColumns.column(at)] -= lower[at] * value;
                }
                lower[lowerPlace[entry]] = value * inversePivot[j];
                diagonal -= value * value * inversePivot[j];
            }
            // What rounding takes below zero is noise, and its size says how much.
            inversePivot[k] = 1 / (Math.abs(diagonal) + damping[row]);
        }
    }

    /**
     * Factors A·Aᵀ, leaving out each row that lies within its tolerance of the span of the earlier ones. The product
     * squares the condition number, so this works in twice the precision, and is then as sharp as a QR factorisation.
     */
    void factorRevealingRank(double[] values, double[] tolerance) {
        load(values);
        WideArray sums = new WideArray(new double[order.length]);
        WideArray pivots = new WideArray(new double[order.length]);
        WideArray wideLower = new WideArray(lower);
        for (int k = 0; k < order.length; k++) {
            int row = order[k];
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                for (int at = byColumn.start(matrix.column(entry)); at <= placeByColumn[entry]; at++) {
                    sums.addProduct(byColumn.column(at), values[entry], 0, valuesByColumn[at], 0);
                }
            }
            for (int entry = lowerRows.start(k); entry < lowerRows.end(k); entry++) {
                int j = lowerRows.column(entry);
                double high = sums.high(j);
                double low = sums.low(j);
                sums.set(j, 0, 0);
                if (inversePivot[j] == 0) {
                    wideLower.set(lowerPlace[entry], 0, 0);
                    continue;
                }
                wideLower.setQuotient(lowerPlace[entry], high, low, pivots.high(j), pivots.low(j));
                for (int at = lowerColumns.start(j); at <= lowerPlace[entry]; at++) {
                    sums.addProduct(lowerColumns.column(at), -high, -low, wideLower.high(at), wideLower.low(at));
                }
            }
            pivots.set(k, sums.high(k), sums.low(k));
            sums.set(k, 0, 0);
            inversePivot[k] = pivots.high(k) > tolerance[row] * tolerance[row] ? 1 / pivots.high(k) : 0;
        }
    }

    private void load(double[] values) {
        Arrays.fill(work, 0);
        for (int entry = 0; entry < placeByColumn.length; entry++) {
            valuesByColumn[placeByColumn[entry]] = values[entry];
        }
    }

    /** Replaces b by the solution of A·Aᵀ·x = b, which is zero on the rows left out. */
    void solve(double[] vector) {
        for (int k = 0; k < order.length; k++) {
            work[k] = vector[order[k]];
        }
        for (int k = 0; k < order.length; k++) {
            double value = work[k];
            for (int at = lowerColumns.start(k); at < lowerColumns.end(k); at++) {
                work[lowerColumns.column(at)] -= lower[at] * value;
            }
            work[k] = value * inversePivot[k];
        }
        substituteBack(order.length - 1, vector);
    }

    /** The squared distance of a row from the span of the earlier ones, plus its damping. */
    double pivot(int row) {
        return 1 / inversePivot[rank[row]];
    }

    boolean isDependent(int row) {
        return inversePivot[rank[row]] == 0;
    }

    /** Fills in the multipliers with which a dependent row and the independent ones sum to zero. */
    void dependency(int row, double[] multipliers) {
        Arrays.fill(work, 0);
        Arrays.fill(multipliers, 0);
        work[rank[row]] = 1;
        substituteBack(rank[row], multipliers);
    }

    private void substituteBack(int last, double[] result) {
        for (int k = last; k >= 0; k--) {
            double value = work[k];
            for (int at = lowerColumns.start(k); at < lowerColumns.end(k); at++) {
                value -= lower[at] * work[lowerColumns.column(at)];
            }
            work[k] = value;
            result[order[k]] = value;
        }
    }
}
