package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Monomial;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * n polynomials in n unknowns and a time, which is variable n, flattened for evaluation. Immutable.
 *
 * <p>Each monomial has a slot. Slot 0 holds 1, the next hold the variables, and each later one is a variable, time if it can be, times a slot
 * before it. An equation or an entry of the Jacobian is a weighted sum of slots.
 */
final class Homotopy {
    /** Terms of weighted sums: term i adds its weight times {@code slot[i]} at {@code row[i]} and {@code column[i]}. */
    static final class Terms {
        final int[] row;
        final int[] column;
        final int[] slot;
        final double[] re;
        final double[] im;

        private Terms(List<Entry> entries) {
            row = entries.stream().mapToInt(Entry::row).toArray();
            column = entries.stream().mapToInt(Entry::column).toArray();
            slot = entries.stream().mapToInt(Entry::slot).toArray();
            re = entries.stream().mapToDouble(entry -> entry.weight.re()).toArray();
            im = entries.stream().mapToDouble(entry -> entry.weight.im()).toArray();
        }
    }

    private record Entry(int row, int column, int slot, Complex weight) {}

    final int size;
    final int firstProduct;
    final int[] left;
    final int[] right;
    final Terms values;
    final Terms jacobian;

    Homotopy(List<Polynomial> equations) {
        size = equations.size();
        firstProduct = size + 2;
        Map<Monomial, Integer> slots = new LinkedHashMap<>();
        slots.put(Monomial.ONE, 0);
        IntStream.rangeClosed(0, size).forEach(variable -> slots.put(Monomial.of(variable), variable + 1));
        List<Entry> terms = new ArrayList<>();
        List<Entry> slopes = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            for (Polynomial.Term term : equations.get(row).terms()) {
                Monomial monomial = term.monomial();
                terms.add(new Entry(row, 0, slotOf(monomial, slots), term.coefficient()));
                for (int i = 0; i < monomial.degree() && monomial.factor(i) < size; i++) {
                    int variable = monomial.factor(i);
                    if (i == 0 || monomial.factor(i - 1) != variable) {
                        Complex weight = term.coefficient().times(monomial.degreeIn(other -> other == variable));
                        slopes.add(new Entry(row, variable, slotOf(monomial.without(i), slots), weight));
                    }
                }
            }
        }
        values = new Terms(terms);
        jacobian = new Terms(slopes);
        left = new int[slots.size()];
        right = new int[slots.size()];
        slots.forEach((monomial, slot) -> {
            if (slot >= firstProduct) {
                left[slot] = monomial.factor(monomial.degree() - 1) + 1;
                right[slot] = slotOf(monomial.without(monomial.degree() - 1), slots);
            }
        });
    }

    private static int slotOf(Monomial monomial, Map<Monomial, Integer> slots) {
        Integer known = slots.get(monomial);
        if (known != null) {
            return known;
        }
        slotOf(monomial.without(monomial.degree() - 1), slots);
        slots.put(monomial, slots.size());
        return slots.size() - 1;
    }

    int slots() {
        return left.length;
    }
}
