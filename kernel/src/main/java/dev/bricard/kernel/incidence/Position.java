package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * A family, seen from general position.
 *
 * @param flats the incidences that hold in it and not in general
 * @param essence those of them from which the others follow
 */
record Position(Witness witness, List<Flat> flats, List<Flat> essence, int extraFreedom) {
    static Position of(Family family, Family general, Piece piece) {
        List<Flat> flats = family.flats().stream()
                .filter(flat -> !general.witness().shows(flat))
                .toList();
        List<Flat> kept =
                general.flats().stream().filter(family.witness()::shows).toList();
        return new Position(
                family.witness(), flats, piece.essential(flats, kept), family.freedom() - general.freedom());
    }

    boolean hasPart(Position other) {
        return other.essence.stream().allMatch(witness::shows);
    }

    boolean isOutdoneBy(Position other) {
        return extraFreedom <= other.extraFreedom && other.flats.stream().allMatch(witness::shows);
    }
}
