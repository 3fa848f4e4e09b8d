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
        int[] pivots = new int[rows];
        for (int step = 0; step < rows; step++) {
            pivots[step] = bringUpPivot(a, step, unknowns);
            if (pivots[step] < 0) {
                return Optional.empty();
            }
            eliminateBelow(a, step, pivots[step]);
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

    private static void eliminateBelow(Interval[][] a, int step, int pivot) {
        for (int row = step + 1; row < a.length; row++) {
            Interval factor = a[row][pivot].over(a[step][pivot]);
            for (int column = 0; column < a[row].length; column++) {
                a[row][column] = column == pivot ? Interval.ZERO : a[row][column].minus(factor.times(a[step][column]));
            }
        }
    }
}
