package dev.bricard.kernel.incidence;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An irreducible family of figures.
 *
 * @param flats the incidences that hold throughout it
 * @param freedom its dimension
 */
record Family(Witness witness, List<Flat> flats, int freedom) {
    /** Fewer points that coincide, then fewer that line up, then fewer in one plane. */
    static final Comparator<Family> MOST_GENERAL_FIRST = Comparator.<Family>comparingLong(family -> family.tuples(0))
            .thenComparingLong(family -> family.tuples(1))
            .thenComparingLong(family -> family.tuples(2));

    boolean isSpecialCaseOf(Family other) {
        return other.flats.stream().allMatch(witness::shows);
    }

    boolean isOutdoneBy(Family other) {
        return freedom <= other.freedom && isSpecialCaseOf(other);
    }

    /** The incidences that hold here and not in another family. */
    List<Flat> flatsBeyond(Family other) {
        return flats.stream().filter(flat -> !other.witness.shows(flat)).toList();
    }

    /** How many ordered tuples of points, each one too long to be independent, lie in the flats of a rank. */
    private long tuples(int rank) {
        return flats.stream()
                .filter(flat -> flat.rank() == rank)
                .mapToLong(flat -> IntStream.range(0, rank + 2)
                        .mapToLong(taken -> flat.points().size() - taken)
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }
}
