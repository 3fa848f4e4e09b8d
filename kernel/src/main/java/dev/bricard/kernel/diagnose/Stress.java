package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.solve.Linearization;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Multipliers with which some rows cancel: a self-stress. They are scaled to unit gradients, and the largest is 1.
 *
 * @param byRow the multipliers that are not 0
 */
record Stress(NavigableMap<Integer, Double> byRow) {
    private static final double NEGLIGIBLE = 1e-8;

    static Stress of(double[] multipliers, Linearization rows) {
        NavigableMap<Integer, Double> byRow = new TreeMap<>();
        for (int row = 0; row < multipliers.length; row++) {
            if (Math.abs(multipliers[row] * rows.norm(row)) > 1e-14) {
                byRow.put(row, multipliers[row] * rows.norm(row));
            }
        }
        return cleaned(byRow, 0);
    }

    /** @param least the size of the terms that were added up, beside which the rest may be rounding */
    private static Stress cleaned(NavigableMap<Integer, Double> byRow, double least) {
        double largest = byRow.values().stream().mapToDouble(Math::abs).reduce(0, Math::max);
        byRow.values().removeIf(value -> Math.abs(value) <= NEGLIGIBLE * Math.max(largest, least));
        byRow.replaceAll((row, value) -> value / largest);
        return new Stress(byRow);
    }

    int size() {
        return byRow.size();
    }

    double at(int row) {
        return byRow.getOrDefault(row, 0.0);
    }

    /** This stress less the multiple of another that leaves nothing on a row of that one. */
    Stress without(int row, Stress other) {
        double multiple = at(row) / other.at(row);
        if (multiple == 0) {
            return this;
        }
        NavigableMap<Integer, Double> rest = new TreeMap<>(byRow);
        other.byRow.forEach((key, value) -> rest.merge(key, -multiple * value, Double::sum));
        return cleaned(rest, Math.max(1, Math.abs(multiple)));
    }

    /** The smallest stress that a multiple of another leaves of this one: the commonest ratio cancels the most. */
    Stress shortenedBy(Stress other) {
        List<Integer> shared = other.byRow.keySet().stream()
                .filter(byRow::containsKey)
                .sorted(Comparator.comparingDouble(row -> at(row) / other.at(row)))
                .toList();
        int bestStart = 0;
        int bestCount = 0;
        for (int start = 0, end = 0; start < shared.size(); start = end) {
            double ratio = at(shared.get(start)) / other.at(shared.get(start));
            while (end < shared.size()
                    && at(shared.get(end)) / other.at(shared.get(end)) <= ratio + NEGLIGIBLE * Math.abs(ratio)) {
                end++;
            }
            if (end - start > bestCount) {
                bestStart = start;
                bestCount = end - start;
            }
        }
        if (bestCount <= other.size() - shared.size()) {
            return this;
        }
        Stress shortened = without(shared.get(bestStart), other);
        return shortened.size() > 0 && shortened.size() < size() ? shortened : this;
    }

    /** How far the rows are from agreeing along this stress, as a distance, where they were last evaluated. */
    double disagreement(Linearization rows) {
        return Math.abs(byRow.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * rows.error(entry.getKey()) / rows.norm(entry.getKey()))
                .sum());
    }
}
