package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The complex with a vertex for each box, an edge for each face between two boxes, and so on. Its sure cells, which passed
 * their test as did all their sides, form an inner complex; with the doubtful ones they form an outer.
 */
final class DualComplex {
    private final List<List<int[]>> boundaries = new ArrayList<>();
    private final List<BitSet> sure = new ArrayList<>();
    private final List<BitSet> removed = new ArrayList<>();
    private List<Box> vertexBoxes = List.of();

    void addDegree(List<int[]> cells, List<Boolean> proved, List<Box> boxes) {
        vertexBoxes = boundaries.isEmpty() ? boxes : vertexBoxes;
        boundaries.add(cells);
        removed.add(new BitSet());
        BitSet inner = new BitSet();
        for (int cell = 0; cell < cells.size(); cell++) {
            inner.set(
                    cell,
                    proved.get(cell)
                            && Arrays.stream(cells.get(cell))
                                    .allMatch(side -> sure.get(sure.size() - 1).get(side)));
        }
        sure.add(inner);
    }

    /** Removes each cell that has a side of its own, with that side. This keeps the homotopy type of both complexes. */
    void collapse() {
        for (int degree = boundaries.size() - 1; degree > 0; degree--) {
            List<int[]> cells = boundaries.get(degree);
            int[] users = new int[boundaries.get(degree - 1).size()];
            int[] userSum = new int[users.length];
            for (int cell : remaining(degree)) {
                for (int side : cells.get(cell)) {
                    users[side]++;
                    userSum[side] ^= cell;
                }
            }
            Deque<Integer> free = new ArrayDeque<>();
            IntStream.range(0, users.length).filter(side -> users[side] == 1).forEach(free::add);
            while (!free.isEmpty()) {
                int side = free.remove();
                int cell = userSum[side];
                if (users[side] == 1
                        && sure.get(degree).get(cell) == sure.get(degree - 1).get(side)) {
                    removed.get(degree).set(cell);
                    removed.get(degree - 1).set(side);
                    for (int other : cells.get(cell)) {
                        userSum[other] ^= cell;
                        if (--users[other] == 1) {
                            free.add(other);
                        }
                    }
                }
            }
        }
    }

    /** In each degree but the last, the number of classes of the inner complex that survive in the outer. */
    List<Integer> betti(Budget budget) {
        List<Integer> betti = new ArrayList<>();
        int innerRank = 0;
        for (int degree = 0; degree + 1 < boundaries.size(); degree++) {
            int[] rows = remaining(degree);
            int sureRows = sureCount(degree);
            int[] pivots = Reduction.pivots(renumbered(degree + 1), rows.length, budget);
            int killed = (int) Arrays.stream(pivots)
                    .filter(row -> row >= 0 && row < sureRows)
                    .count();
            betti.add(sureRows - innerRank - killed);
            innerRank = (int) Arrays.stream(pivots, 0, sureCount(degree + 1))
                    .filter(row -> row >= 0)
                    .count();
        }
        return betti;
    }

    Topology.Complex export() {
        List<List<List<Integer>>> cells = IntStream.range(1, boundaries.size())
                .mapToObj(degree -> renumbered(degree).stream()
                        .map(sides -> Arrays.stream(sides).boxed().toList())
                        .toList())
                .toList();
        return new Topology.Complex(
                Arrays.stream(remaining(0)).mapToObj(vertexBoxes::get).toList(), cells);
    }

    /** The boundary of each remaining cell, as sorted places among the remaining cells of one degree less. */
    private List<int[]> renumbered(int degree) {
        int[] place = new int[boundaries.get(degree - 1).size()];
        int[] rows = remaining(degree - 1);
        for (int i = 0; i < rows.length; i++) {
            place[rows[i]] = i;
        }
        return Arrays.stream(remaining(degree))
                .mapToObj(cell -> Arrays.stream(boundaries.get(degree).get(cell))
                        .map(side -> place[side])
                        .sorted()
                        .toArray())
                .toList();
    }

    /** The cells not collapsed, the sure ones first. */
    private int[] remaining(int degree) {
        BitSet first = sure.get(degree);
        IntStream doubtful = IntStream.range(0, boundaries.get(degree).size()).filter(cell -> !first.get(cell));
        return IntStream.concat(first.stream(), doubtful)
                .filter(cell -> !removed.get(degree).get(cell))
                .toArray();
    }

    private int sureCount(int degree) {
        return (int)
                Arrays.stream(remaining(degree)).filter(sure.get(degree)::get).count();
    }
}
