package dev.bricard.kernel.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The oracles' linear algebra, on rows of fractions. */
public final class Matrices {
    private Matrices() {}

    public static List<Fraction> row(double... values) {
        return Arrays.stream(values).mapToObj(Fraction::of).toList();
    }

    public static List<Fraction> with(List<Fraction> row, int index, Fraction value) {
        List<Fraction> changed = new ArrayList<>(row);
        changed.set(index, value);
        return changed;
    }

    public static Fraction squaredLength(List<Fraction> row) {
        return row.stream().map(value -> value.times(value)).reduce(Fraction.ZERO, Fraction::plus);
    }

    /** By expansion along the first column. */
    public static Fraction determinant(List<List<Fraction>> rows) {
        Fraction sum = rows.isEmpty() ? Fraction.ONE : Fraction.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            List<List<Fraction>> minor = new ArrayList<>(rows);
            Fraction entry = minor.remove(i).get(0);
            minor.replaceAll(row -> row.subList(1, row.size()));
            Fraction term = entry.times(determinant(minor));
            sum = i % 2 == 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }

    /** Each row but the first, less the first. */
    public static List<List<Fraction>> fromFirst(List<List<Fraction>> rows) {
        return rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i).minus(rows.get(0).get(i)))
                        .toList())
                .toList();
    }
}
