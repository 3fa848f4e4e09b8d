package dev.bricard.kernel.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The smaller matrix that is left to factor once the ties are substituted, with each column scaled to unit mass.
 *
 * <p>A tree of unknowns that is in n rows would put a full n × n block into A·Aᵀ. So a crowded one is cut into pieces
 * that share its mass, each with a column of its own, and extra rows at the end link the pieces.
 */
final class Reduction {
    private static final int ROWS_PER_PIECE = 48;
    private static final int DROPPED = -1;

    private final Ties ties;
    private final Sparsity reduced;
    private final int[] keptRows;
    private final int[] entryOf;
    /** For each tree, its first column; the next tree's first ends its pieces. */
    private final int[] firstPiece;

    private final double[] columnScale;
    private final double[] values;
    private final double[] motion;

    Reduction(Sparsity matrix, Ties ties) {
        this.ties = ties;
        keptRows = IntStream.range(0, matrix.rows())
                .filter(row -> !ties.contains(row))
                .toArray();
        firstPiece = cutIntoPieces(matrix);
        columnScale = new double[firstPiece[matrix.columns()]];
        entryOf = new int[matrix.entries()];
        IntList start = new IntList();
        IntList column = new IntList();
        mergeEntries(matrix, start, column);
        for (int root = 0; root < matrix.columns(); root++) {
            for (int piece = firstPiece[root]; piece < firstPiece[root + 1]; piece++) {
                columnScale[piece] = Math.sqrt(pieces(root) / ties.massOf(root));
                if (piece > firstPiece[root]) {
                    start.add(column.size());
                    column.add(piece - 1);
                    column.add(piece);
                }
            }
        }
        start.add(column.size());
        reduced = new Sparsity(columnScale.length, start.toArray(), column.toArray());
        values = new double[reduced.entries()];
        motion = new double[reduced.columns()];
    }

    private int[] cutIntoPieces(Sparsity matrix) {
        int[] rowCount = new int[matrix.columns()];
        int[] lastRow = new int[matrix.columns()];
        for (int row : keptRows) {
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int root = ties.treeOf(matrix.column(entry));
                if (root != Ties.GROUNDED && lastRow[root] != row + 1) {
                    lastRow[root] = row + 1;
                    rowCount[root]++;
                }
            }
        }
        int[] first = new int[matrix.columns() + 1];
        for (int root = 0; root < rowCount.length; root++) {
            first[root + 1] = first[root] + (rowCount[root] + ROWS_PER_PIECE - 1) / ROWS_PER_PIECE;
        }
        return first;
    }

    private void mergeEntries(Sparsity matrix, IntList start, IntList column) {
        Arrays.fill(entryOf, DROPPED);
        int[] rowsSeen = new int[matrix.columns()];
        int[] lastEntry = new int[matrix.columns()];
        Arrays.fill(lastEntry, DROPPED);
        for (int row : keptRows) {
            int first = column.size();
            start.add(first);
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int root = ties.treeOf(matrix.column(entry));
                if (root != Ties.GROUNDED) {
                    if (lastEntry[root] < first) {
                        lastEntry[root] = column.size();
                        column.add(firstPiece[root] + rowsSeen[root]++ / ROWS_PER_PIECE);
                    }
                    entryOf[entry] = lastEntry[root];
                }
            }
        }
    }

    private int pieces(int root) {
        return firstPiece[root + 1] - firstPiece[root];
    }

    Sparsity sparsity() {
        return reduced;
    }

    /** How many of the rows stand for rows of the full matrix. The links follow them. */
    int keptRows() {
        return keptRows.length;
    }

    int keptRow(int fullRow) {
        return Arrays.binarySearch(keptRows, fullRow);
    }

    int fullRow(int row) {
        return keptRows[row];
    }

    /** The reduced matrix's values, in a buffer that the next call reuses. */
    double[] reduce(double[] full) {
        Arrays.fill(values, 0);
        for (int entry = 0; entry < entryOf.length; entry++) {
            if (entryOf[entry] != DROPPED) {
                values[entryOf[entry]] += full[entry] * columnScale[reduced.column(entryOf[entry])];
            }
        }
        for (int link = keptRows.length; link < reduced.rows(); link++) {
            values[reduced.start(link)] = 1;
            values[reduced.start(link) + 1] = -1;
        }
        return values;
    }

    /** Adds to a step the motion that multipliers of the reduced rows cause. */
    void addMotion(double[] multipliers, double[] step) {
        Arrays.fill(motion, 0);
        for (int row = 0; row < reduced.rows(); row++) {
            for (int entry = reduced.start(row); entry < reduced.end(row); entry++) {
                motion[reduced.column(entry)] += values[entry] * multipliers[row];
            }
        }
        for (int unknown = 0; unknown < step.length; unknown++) {
            int root = ties.treeOf(unknown);
            if (root != Ties.GROUNDED && pieces(root) > 0) {
                step[unknown] += motion[firstPiece[root]] * columnScale[firstPiece[root]];
            }
        }
    }
}
