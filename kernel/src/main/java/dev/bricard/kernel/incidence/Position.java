package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * A family, seen from general position.
 *
 * @param flats the incidences that hold in it and not in general
 */
record Position(Witness witness, List<Flat> flats, int extraFreedom) {
    static Position of(Family family, Family general) {
        return new Position(
                family.witness(),
                family.flats().stream()
                        .filter(flat -> !general.witness().shows(flat))
                        .toList(),
                family.freedom() - general.freedom());
    }

    boolean isCaseOf(Position other) {
        return other.flats.stream().allMatch(witness::shows);
    }

    boolean isOutdoneBy(Position other) {
        return extraFreedom <= other.extraFreedom && isCaseOf(other);
    }
}
