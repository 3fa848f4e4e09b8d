package dev.bricard.kernel.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The rows that say only "these two unknowns move alike" or "this one stays", solved by substitution.
 *
 * <p>They form a forest over the unknowns and one more node, the ground. The unknowns of a tree move as one. A row that
 * would close a cycle is not in the forest, and stays in the system as an ordinary row.
 */
final class Ties {
    /** The tree of the unknowns that are tied to the ground. */
    static final int GROUNDED = -1;

    private final double[] mass;
    private final boolean[] inForest;
    private final int[] tree;
    private final double[] treeMass;
    private final double[] treeMean;
    /** The nodes that have a parent, each after it. */
    private final int[] descent;

    private final int[] parent;
    private final int[] rowToParent;
    /** The node's own entry in its row to the parent. */
    private final int[] entryToParent;

    /** @param isTie which rows have one entry, or two that are always opposite */
    Ties(Sparsity matrix, double[] mass, IntPredicate isTie) {
        this.mass = mass;
        int ground = matrix.columns();
        inForest = new boolean[matrix.rows()];
        DisjointSets sets = new DisjointSets(ground + 1);
        int[] degree = new int[ground + 1];
        // The exclusive or of a node's rows is its one remaining row once it is a leaf.
        rowToParent = new int[ground + 1];
        for (int row = 0; row < matrix.rows(); row++) {
            if (isTie.test(row) && sets.join(firstNode(matrix, row), secondNode(matrix, row))) {
                inForest[row] = true;
                for (int node : new int[] {firstNode(matrix, row), secondNode(matrix, row)}) {
                    degree[node]++;
                    rowToParent[node] ^= row;
                }
            }
        }
        parent = new int[ground];
        entryToParent = new int[ground];
        descent = peelLeaves(matrix, degree);
        tree = new int[ground];
        treeMass = new double[ground];
        treeMean = new double[ground];
        for (int unknown = 0; unknown < ground; unknown++) {
            tree[unknown] = sets.find(unknown) == sets.find(ground) ? GROUNDED : sets.find(unknown);
            treeMass[sets.find(unknown)] += mass[unknown];
        }
    }

    private int[] peelLeaves(Sparsity matrix, int[] degree) {
        int ground = matrix.columns();
        IntList peeled = new IntList();
        for (int first = 0; first < ground; first++) {
            for (int leaf = first; leaf != ground && degree[leaf] == 1; leaf = parent[leaf]) {
                int row = rowToParent[leaf];
                boolean comesFirst = firstNode(matrix, row) == leaf;
                parent[leaf] = comesFirst ? secondNode(matrix, row) : firstNode(matrix, row);
                entryToParent[leaf] = matrix.start(row) + (comesFirst ? 0 : 1);
                rowToParent[parent[leaf]] ^= row;
                degree[parent[leaf]]--;
                degree[leaf] = 0;
                peeled.add(leaf);
            }
        }
        int[] reversed = new int[peeled.size()];
        Arrays.setAll(reversed, i -> peeled.get(reversed.length - 1 - i));
        return reversed;
    }

    private static int firstNode(Sparsity matrix, int row) {
        return matrix.column(matrix.start(row));
    }

    private static int secondNode(Sparsity matrix, int row) {
        return matrix.end(row) - matrix.start(row) == 1 ? matrix.columns() : matrix.column(matrix.start(row) + 1);
    }

    boolean contains(int row) {
        return inForest[row];
    }

    int count() {
        return descent.length;
    }

    /** The least unknown of an unknown's tree, or {@link #GROUNDED}. */
    int treeOf(int unknown) {
        return tree[unknown];
    }

    double massOf(int root) {
        return treeMass[root];
    }

    /** Fills in the least step that meets the rows of the forest. */
    void satisfy(double[] values, double[] wanted, double[] step) {
        Arrays.fill(step, 0);
        Arrays.fill(treeMean, 0);
        for (int node : descent) {
            double base = parent[node] == tree.length ? 0 : step[parent[node]];
            step[node] = base + wanted[rowToParent[node]] / values[entryToParent[node]];
            if (tree[node] != GROUNDED) {
                treeMean[tree[node]] += step[node] * mass[node] / treeMass[tree[node]];
            }
        }
        for (int unknown = 0; unknown < tree.length; unknown++) {
            step[unknown] -= tree[unknown] == GROUNDED ? 0 : treeMean[tree[unknown]];
        }
    }

    /** Fills in the multipliers of the forest's rows that cancel a force on the unknowns, which it uses up. */
    void balance(double[] values, double[] force, double[] multipliers) {
        for (int i = descent.length - 1; i >= 0; i--) {
            int node = descent[i];
            multipliers[rowToParent[node]] = -force[node] / values[entryToParent[node]];
            if (parent[node] != tree.length) {
                force[parent[node]] += force[node];
            }
        }
    }
}
