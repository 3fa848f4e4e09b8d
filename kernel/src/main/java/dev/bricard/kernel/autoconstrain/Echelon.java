package dev.bricard.kernel.autoconstrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/** Sparse rows in echelon form. Unlike a factorisation, it takes them in the caller's order and can give some back. */
final class Echelon {
    /** In a row whose largest entry was 1, less than this is rounding error. */
    private static final double NOISE = 1e-13;

    /** An entry may be the pivot if it has this share of the largest. */
    private static final double STOUT = 0.5;

    /** The pivot's own entry is 1, and is not among the others. */
    private record Line(int pivot, Map<Integer, Double> others) {}

    private final List<Line> lines = new ArrayList<>();
    private final int[] lineOfPivot;
    private final int[] uses;

    Echelon(int columns) {
        lineOfPivot = new int[columns];
        Arrays.fill(lineOfPivot, -1);
        uses = new int[columns];
    }

    int rank() {
        return lines.size();
    }

    /** Adds a row, unless less than some share of it is left once the others are taken out. */
    boolean add(Map<Integer, Double> row, double leastShare) {
        double scale = largest(row);
        if (!(scale > 0 && Double.isFinite(scale))) {
            return false;
        }
        Map<Integer, Double> rest = new TreeMap<>(row);
        rest.replaceAll((column, entry) -> entry / scale);
        reduce(rest);
        double left = largest(rest);
        if (left <= leastShare) {
            return false;
        }
        // The column that is least used makes the least fill.
        int pivot = rest.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) >= STOUT * left)
                .map(Map.Entry::getKey)
                .reduce((first, second) -> uses[first] < uses[second] ? first : second)
                .orElseThrow();
        double lead = rest.getOrDefault(pivot, 1.0);
        rest.remove(pivot);
        rest.replaceAll((column, entry) -> entry / lead);
        rest.keySet().forEach(column -> uses[column]++);
        lineOfPivot[pivot] = lines.size();
        lines.add(new Line(pivot, rest));
        return true;
    }

    /** Forgets the rows that were added since the rank was this. */
    void shrinkTo(int rank) {
        while (lines.size() > rank) {
            Line last = lines.remove(lines.size() - 1);
            lineOfPivot[last.pivot] = -1;
            last.others.keySet().forEach(column -> uses[column]--);
        }
    }

    /** A line has only the pivots of later ones, so taking them oldest first needs each at most once. */
    private void reduce(Map<Integer, Double> row) {
        Queue<Integer> pending = new PriorityQueue<>();
        row.keySet().forEach(column -> enqueue(column, pending));
        while (!pending.isEmpty()) {
            Line line = lines.get(pending.poll());
            Double factor = row.remove(line.pivot);
            if (factor != null && Math.abs(factor) > NOISE) {
                line.others.forEach((column, entry) -> {
                    row.merge(column, -factor * entry, Double::sum);
                    enqueue(column, pending);
                });
            }
        }
        row.values().removeIf(entry -> Math.abs(entry) <= NOISE);
    }

    private void enqueue(int column, Queue<Integer> pending) {
        if (lineOfPivot[column] >= 0) {
            pending.add(lineOfPivot[column]);
        }
    }

    private static double largest(Map<Integer, Double> row) {
        return row.values().stream().mapToDouble(Math::abs).max().orElse(0);
    }
}
