package dev.bricard.kernel.incidence;

import java.util.Comparator;
import java.util.List;

/**
 * How special a family is: first by the places that it loses, and then by the triples of places that line up.
 *
 * <p>Counted on bounds, it is never more than that of a family within them.
 */
record Specialness(int placesLost, long triples) implements Comparable<Specialness> {
    private static final Comparator<Specialness> ORDER =
            Comparator.comparingInt(Specialness::placesLost).thenComparingLong(Specialness::triples);

    /** @param flats lower ranks first, and none with only some of the points of a place */
    static Specialness of(List<Flat> flats) {
        PointSet lost = PointSet.EMPTY;
        long triples = 0;
        for (int i = 0; i < flats.size(); i++) {
            PointSet points = flats.get(i).points();
            if (flats.get(i).rank() == 0) {
                lost = lost.union(points.minus(PointSet.of(points.first())));
            } else if (flats.get(i).rank() == 1) {
                triples += triplesOf(points.countIn(points, lost));
                for (Flat earlier : flats.subList(0, i)) {
                    triples -= triplesOf(points.countIn(earlier.points(), lost));
                }
            }
        }
        return new Specialness(lost.size(), triples);
    }

    private static long triplesOf(long count) {
        return count * (count - 1) * (count - 2) / 6;
    }

    @Override
    public int compareTo(Specialness other) {
        return ORDER.compare(this, other);
    }
}
