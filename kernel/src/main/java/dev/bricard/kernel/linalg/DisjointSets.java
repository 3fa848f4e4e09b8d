package dev.bricard.kernel.linalg;

import java.util.Arrays;

/** A partition of the numbers below a size, whose classes can be joined. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, item -> item);
    }

    /** The least member of an item's class. */
    public int find(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins two classes, and says whether they were apart. */
    public boolean join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
