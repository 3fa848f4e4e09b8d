package dev.bricard.kernel.linalg;

import java.util.Arrays;

/**
 * An order of the rows of A in which the Cholesky factor of A·Aᵀ stays sparse.
 *
 * <p>The graph is kept as a union of cliques, at first one for each column. Eliminating a row merges its cliques into
 * one. Degrees are the upper bounds of Amestoy, Davis and Duff's approximate minimum degree.
 */
final class MinimumDegree {
    private static final int NONE = -1;

    private final Sparsity matrix;
    /** The rows in each clique; row r's own clique, once eliminated, has the index columns + r. */
    private final int[][] members;
    /** Row r's cliques stand where its entries do, since elimination never adds to their number. */
    private final int[] cliques;

    private final int[] cliqueCount;
    /** For each clique, how many of its rows lie outside the newest clique. */
    private final int[] outside;

    private final int[] cliqueSeen;
    private final int[] rowSeen;
    private final int[] gathered;
    private final boolean[] absorbed;

    private final int[] degree;
    private final int[] firstOfDegree;
    private final int[] next;
    private final int[] previous;
    private int lowest;

    private MinimumDegree(Sparsity matrix) {
        this.matrix = matrix;
        int rows = matrix.rows();
        members = new int[matrix.columns() + rows][];
        cliques = new int[matrix.entries()];
        Arrays.setAll(cliques, matrix::column);
        cliqueCount = new int[rows];
        outside = new int[members.length];
        cliqueSeen = filled(members.length);
        absorbed = new boolean[members.length];
        rowSeen = filled(rows);
        gathered = new int[rows];
        degree = new int[rows];
        firstOfDegree = filled(rows + 1);
        next = new int[rows];
        previous = new int[rows];
    }

    static int[] order(Sparsity matrix) {
        return new MinimumDegree(matrix).eliminateAll();
    }

    private int[] eliminateAll() {
        Sparsity columns = matrix.transposed();
        for (int c = 0; c < matrix.columns(); c++) {
            members[c] = new int[columns.end(c) - columns.start(c)];
            for (int i = 0; i < members[c].length; i++) {
                members[c][i] = columns.column(columns.start(c) + i);
            }
        }
        for (int row = 0; row < matrix.rows(); row++) {
            cliqueCount[row] = matrix.end(row) - matrix.start(row);
            enqueue(row, gatherNeighbours(row, NONE - 1 - row));
        }
        int[] order = new int[matrix.rows()];
        for (int k = 0; k < order.length; k++) {
            while (firstOfDegree[lowest] == NONE) {
                lowest++;
            }
            order[k] = firstOfDegree[lowest];
            eliminate(order[k], order.length - k - 1);
        }
        return order;
    }

    private int gatherNeighbours(int row, int stamp) {
        int count = 0;
        rowSeen[row] = stamp;
        for (int at = matrix.start(row); at < endOfCliques(row); at++) {
            for (int other : members[cliques[at]]) {
                if (rowSeen[other] != stamp) {
                    rowSeen[other] = stamp;
                    gathered[count++] = other;
                }
            }
        }
        return count;
    }

    private void eliminate(int pivot, int remaining) {
        dequeue(pivot);
        int[] merged = Arrays.copyOf(gathered, gatherNeighbours(pivot, pivot));
        members[matrix.columns() + pivot] = merged;
        for (int at = matrix.start(pivot); at < endOfCliques(pivot); at++) {
            absorbed[cliques[at]] = true;
        }
        for (int row : merged) {
            for (int at = matrix.start(row); at < endOfCliques(row); at++) {
                int clique = cliques[at];
                outside[clique] = (cliqueSeen[clique] == pivot ? outside[clique] : members[clique].length) - 1;
                cliqueSeen[clique] = pivot;
            }
        }
        for (int row : merged) {
            long bound = merged.length - 1L;
            int kept = matrix.start(row);
            for (int at = kept; at < endOfCliques(row); at++) {
                int clique = cliques[at];
                if (!absorbed[clique] && outside[clique] > 0) {
                    cliques[kept++] = clique;
                    bound += outside[clique];
                }
            }
            cliques[kept] = matrix.columns() + pivot;
            cliqueCount[row] = kept + 1 - matrix.start(row);
            dequeue(row);
            enqueue(row, (int) Math.min(bound, remaining - 1));
        }
    }

    private int endOfCliques(int row) {
        return matrix.start(row) + cliqueCount[row];
    }

    private void enqueue(int row, int newDegree) {
        degree[row] = newDegree;
        previous[row] = NONE;
        next[row] = firstOfDegree[newDegree];
        if (next[row] != NONE) {
            previous[next[row]] = row;
        }
        firstOfDegree[newDegree] = row;
        lowest = Math.min(lowest, newDegree);
    }

    private void dequeue(int row) {
        if (previous[row] == NONE) {
            firstOfDegree[degree[row]] = next[row];
        } else {
            next[previous[row]] = next[row];
        }
        if (next[row] != NONE) {
            previous[next[row]] = previous[row];
        }
    }

    private static int[] filled(int length) {
        int[] array = new int[length];
        Arrays.fill(array, NONE);
        return array;
    }
}
