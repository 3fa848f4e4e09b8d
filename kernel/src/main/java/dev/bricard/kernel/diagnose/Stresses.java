package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A basis of the ways in which a part's rows depend on each other, made as sparse as pairwise steps can make it. */
final class Stresses {
    /** The most multipliers to keep and the most to compare, so that a hugely redundant part is still judged quickly. */
    private static final int MOST_TERMS = 200_000;

    private static final int MOST_STRESSES = 1000;
    private static final long MOST_COMPARISONS = 20_000_000;

    private final Linearization rows;
    private final List<Stress> basis = new ArrayList<>();
    /** For each stress in the basis, the constraints of the rows that no other has. */
    private final List<Set<Integer>> privateOwners = new ArrayList<>();

    private final List<Stress> shortest;
    private final boolean truncated;

    /** @param rows factored to reveal their rank */
    Stresses(Linearization rows, Budget budget) {
        this.rows = rows;
        Iterator<double[]> dependencies = rows.solver().dependencies().iterator();
        for (int terms = 0; terms < MOST_TERMS && basis.size() < MOST_STRESSES && dependencies.hasNext(); ) {
            budget.check();
            basis.add(Stress.of(dependencies.next(), rows));
            terms += basis.get(basis.size() - 1).size();
        }
        truncated = dependencies.hasNext();
        int[] uses = new int[rows.hardRows()];
        basis.forEach(stress -> stress.byRow().keySet().forEach(row -> uses[row]++));
        basis.forEach(stress ->
                privateOwners.add(owners(stress.byRow().keySet().stream().filter(row -> uses[row] == 1))));
        shortest = shorten(new ArrayList<>(basis), budget);
    }

    private static List<Stress> shorten(List<Stress> stresses, Budget budget) {
        long work = 0;
        for (boolean changed = true; changed && work < MOST_COMPARISONS; ) {
            changed = false;
            for (int i = 0; i < stresses.size() && work < MOST_COMPARISONS; i++) {
                budget.check();
                for (int j = 0; j < stresses.size(); j++) {
                    Stress stress = stresses.get(i);
                    Stress other = stresses.get(j);
                    if (i != j && other.size() < 2 * stress.size() && overlap(stress, other)) {
                        work += other.size();
                        stresses.set(i, stress.shortenedBy(other));
                        changed |= stresses.get(i).size() < stress.size();
                    }
                }
            }
        }
        stresses.sort(Comparator.comparingInt(Stress::size));
        return stresses;
    }

    private static boolean overlap(Stress a, Stress b) {
        return a.byRow().firstKey() <= b.byRow().lastKey()
                && b.byRow().firstKey() <= a.byRow().lastKey();
    }

    /** The basis, shortest first. */
    List<Stress> shortest() {
        return shortest;
    }

    boolean isTruncated() {
        return truncated;
    }

    /** The indices of the constraints that a stress runs through. */
    NavigableSet<Integer> owners(Stress stress) {
        return owners(stress.byRow().keySet().stream());
    }

    private NavigableSet<Integer> owners(Stream<Integer> someRows) {
        return someRows.map(row -> rows.row(row).owner())
                .filter(owner -> owner != Row.SHAPE)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A basis of the stresses that run through no constraints but these. */
    List<Stress> within(Set<Integer> owners) {
        List<Stress> candidates = IntStream.range(0, basis.size())
                .filter(i -> owners.containsAll(privateOwners.get(i)))
                .mapToObj(basis::get)
                .toList();
        return restrict(candidates, owners);
    }

    /** A basis of the combinations of some stresses that run through no constraints but these, by elimination. */
    List<Stress> restrict(List<Stress> stresses, Set<Integer> owners) {
        List<Stress> kept = new ArrayList<>();
        Deque<Stress> waiting = new ArrayDeque<>(stresses);
        while (!waiting.isEmpty()) {
            Stress next = waiting.removeFirst();
            Optional<Integer> foreign = next.byRow().keySet().stream()
                    .filter(row -> rows.row(row).owner() != Row.SHAPE
                            && !owners.contains(rows.row(row).owner()))
                    .max(Comparator.comparingDouble(row -> Math.abs(next.at(row))));
            if (foreign.isPresent()) {
                for (int left = waiting.size(); left > 0; left--) {
                    waiting.addLast(waiting.removeFirst().without(foreign.get(), next));
                }
            } else if (next.size() > 0) {
                kept.add(next);
            }
        }
        return kept;
    }
}
