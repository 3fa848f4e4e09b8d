package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;

/** Gaussian elimination modulo 2 on sparse columns, each a sorted list of rows, from left to right. */
final class Reduction {
    private Reduction() {}

    /** For each column, the last row left in it once reduced, or -1 if it depends on those before it. */
    static int[] pivots(List<int[]> columns, int rows, Budget budget) {
        int[][] byPivot = new int[rows][];
        int[] pivots = new int[columns.size()];
        for (int i = 0; i < pivots.length; i++) {
            budget.check();
            int[] column = columns.get(i);
            while (column.length > 0 && byPivot[last(column)] != null) {
                column = sum(column, byPivot[last(column)]);
            }
            pivots[i] = column.length == 0 ? -1 : last(column);
            if (column.length > 0) {
                byPivot[last(column)] = column;
            }
        }
        return pivots;
    }

    private static int last(int[] column) {
        return column[column.length - 1];
    }

    private static int[] sum(int[] a, int[] b) {
        int[] sum = new int[a.length + b.length];
        int length = 0;
        int i = 0;
        int j = 0;
        while (i < a.length || j < b.length) {
            if (j == b.length || (i < a.length && a[i] < b[j])) {
                sum[length++] = a[i++];
            } else if (i == a.length || b[j] < a[i]) {
                sum[length++] = b[j++];
            } else {
                i++;
                j++;
            }
        }
        return Arrays.copyOf(sum, length);
    }
}
