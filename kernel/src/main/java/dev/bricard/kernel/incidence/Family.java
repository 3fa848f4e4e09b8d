package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * An irreducible family of figures.
 *
 * @param flats the incidences that hold throughout it
 * @param freedom its dimension
 */
record Family(Witness witness, List<Flat> flats, int freedom) {
    boolean isSpecialCaseOf(Family other) {
        return other.flats.stream().allMatch(witness::shows);
    }

    Specialness specialness() {
        return Specialness.of(flats);
    }
}
