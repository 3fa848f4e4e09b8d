package dev.bricard.kernel.linalg;

import java.util.stream.IntStream;

/**
 * Where a sparse matrix has entries. Row r owns the entries from {@code start(r)} up to {@code end(r)}, each in a
 * different column. Values are kept apart, in arrays with the same indices.
 */
public final class Sparsity {
    private final int columns;
    private final int[] start;
    private final int[] column;

    /** Keeps the arrays. {@code start} has one more element than there are rows. */
    public Sparsity(int columns, int[] start, int[] column) {
        this.columns = columns;
        this.start = start;
        this.column = column;
    }

    public int rows() {
        return start.length - 1;
    }

    public int columns() {
        return columns;
    }

    public int entries() {
        return start[rows()];
    }

    public int start(int row) {
        return start[row];
    }

    public int end(int row) {
        return start[row + 1];
    }

    public int column(int entry) {
        return column[entry];
    }

    /**
     * The transpose of this matrix with its rows taken in a given order. Each of its rows is sorted.
     *
     * @param moved receives, for each entry here, its index there
     */
    Sparsity transposed(int[] order, int[] moved) {
        int[] first = new int[columns + 1];
        for (int entry = 0; entry < entries(); entry++) {
            first[column[entry] + 1]++;
        }
        for (int c = 0; c < columns; c++) {
            first[c + 1] += first[c];
        }
        int[] next = first.clone();
        int[] rank = new int[entries()];
        for (int k = 0; k < order.length; k++) {
            for (int entry = start(order[k]); entry < end(order[k]); entry++) {
                moved[entry] = next[column[entry]]++;
                rank[moved[entry]] = k;
            }
        }
        return new Sparsity(rows(), first, rank);
    }

    Sparsity transposed() {
        return transposed(IntStream.range(0, rows()).toArray(), new int[entries()]);
    }
}
