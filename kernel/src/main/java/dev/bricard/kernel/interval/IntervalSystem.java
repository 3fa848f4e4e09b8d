package dev.bricard.kernel.interval;

import java.util.Arrays;
import java.util.Optional;

/** Gaussian elimination on intervals: the linear step of interval Newton. */
public final class IntervalSystem {
    private IntervalSystem() {}

    /**
     * Encloses a solution of A x = b for every A and b in the operands. With more unknowns than equations, the spare
     * unknowns are zero.
     *
     * @return nothing unless every such A is proved to have independent rows
     */
    public static Optional<Box> solve(Interval[][] matrix, Interval[] right, int unknowns) {
        int rows = right.length;
        Interval[][] a = new Interval[rows][];
        for (int row = 0; row < rows; row++) {
            a[row] = Arrays.copyOf(matrix[row], unknowns + 1);
            a[row][unknowns] = right[row];
        }
        // Multiples of rows that clear the middles of the pivot columns leave an all but diagonal system.
        int[] pivots = new int[rows];
        for (int step = 0; step < rows; step++) {
            pivots[step] = bringUpPivot(a, step, unknowns);
            if (pivots[step] < 0) {
                return Optional.empty();
            }
            for (int row = 0; row < rows; row++) {
                if (row != step) {
                    subtract(a[row], Interval.of(a[row][pivots[step]].mid() / a[step][pivots[step]].mid()), a[step]);
                }
            }
        }
        for (int step = 0; step < rows; step++) {
            if (a[step][pivots[step]].contains(0)) {
                return Optional.empty();
            }
            for (int row = step + 1; row < rows; row++) {
                subtract(a[row], a[row][pivots[step]].over(a[step][pivots[step]]), a[step]);
            }
        }
        Interval[] x = new Interval[unknowns];
        Arrays.fill(x, Interval.ZERO);
        for (int row = rows - 1; row >= 0; row--) {
            Interval rest = a[row][unknowns];
            for (int later = row + 1; later < rows; later++) {
                rest = rest.minus(a[row][pivots[later]].times(x[pivots[later]]));
            }
            x[pivots[row]] = rest.over(a[row][pivots[row]]);
        }
        return Optional.of(Box.of(x));
    }

    /** Swaps the row with the entry farthest from zero into place, and gives that entry's column, or -1. */
    private static int bringUpPivot(Interval[][] a, int step, int unknowns) {
        int bestRow = step;
        int bestColumn = -1;
        double best = 0;
        for (int row = step; row < a.length; row++) {
            for (int column = 0; column < unknowns; column++) {
                if (a[row][column].mignitude() > best) {
                    best = a[row][column].mignitude();
                    bestRow = row;
                    bestColumn = column;
                }
            }
        }
        Interval[] chosen = a[bestRow];
        a[bestRow] = a[step];
        a[step] = chosen;
        return bestColumn;
    }

    private static void subtract(Interval[] row, Interval factor, Interval[] other) {
        for (int column = 0; column < row.length; column++) {
            row[column] = row[column].minus(factor.times(other[column]));
        }
    }
}
