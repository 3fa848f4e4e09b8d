package dev.bricard.kernel.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one place out of a figure, so that it can be put back last, where its flats meet.
 *
 * <p>As a rule the other points span those flats, the flats cross, and the place has a known freedom. Each way for the
 * rule to fail is itself a bound on a rank, an <em>exception</em>. So every figure either obeys the rule, and is a
 * figure of the rest with one more place, or meets an exception.
 *
 * @param place the points that go
 * @param loci the flats that bind the place, lines first; a plane round one of the lines adds nothing and is left out
 * @param freedom the dimension of their intersection
 */
record Removal(RankBounds from, PointSet place, List<Flat> loci, int freedom) {
    /** Removes the place that is least bound, and of those the first, so that the search sweeps across the figure. */
    static Removal next(RankBounds bounds) {
        Removal best = null;
        int least = Integer.MAX_VALUE;
        PointSet places = bounds.places();
        for (int point = places.first(); point >= 0; point = places.after(point)) {
            List<Flat> loci = lociOf(point, bounds);
            if (loci.size() < least) {
                int freedom = Math.max(0, bounds.dimension() - restriction(loci, bounds));
                Removal removal = new Removal(bounds, bounds.saturated(PointSet.of(point)), loci, freedom);
                int awkwardness = removal.awkwardness();
                if (awkwardness < least) {
                    best = removal;
                    least = awkwardness;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The bounds on the other places, or null if the evidence is against them. */
    @Nullable
    RankBounds rest() {
        List<Flat> planes = from.planesOfMeetingLines(loci);
        planes.replaceAll(plane -> plane.on(plane.points().minus(place)));
        RankBounds rest = from.without(place, loci, exceptions());
        return rest == null ? null : rest.with(planes);
    }

    /** Two loci are one or lie in one, three planes share a line, or the other points do not span a locus. */
    List<Flat> exceptions() {
        List<Flat> exceptions = new ArrayList<>();
        for (int i = 0; i < loci.size(); i++) {
            for (Flat earlier : loci.subList(0, i)) {
                exceptions.add(earlier.join(loci.get(i), loci.get(i).rank()));
            }
        }
        exceptions.addAll(pencil());
        loci.forEach(locus -> exceptions.add(new Flat(locus.points().minus(place), locus.rank() - 1)));
        return exceptions;
    }

    /** The bounds under each exception that is admitted and possible. Each denies those before it, so none overlap. */
    Stream<RankBounds> exceptional(Predicate<Flat> admitted) {
        List<Flat> all = exceptions();
        return IntStream.range(0, all.size())
                .filter(i -> admitted.test(all.get(i)))
                .mapToObj(i -> from.denying(all.subList(0, i)).with(all.get(i)))
                .filter(Objects::nonNull);
    }

    /** The case of three planes that share a line, where no points show it and so no exception can say it. */
    Optional<Removal> alongHiddenLine() {
        return isCorner() && freedom == 0 && pencil().isEmpty()
                ? Optional.of(new Removal(from, place, loci, 1))
                : Optional.empty();
    }

    private boolean isCorner() {
        return loci.size() >= 3 && loci.get(0).rank() == 2;
    }

    /** If three planes share a line, then a point in two of them is in the third, and points in all three line up. */
    private List<Flat> pencil() {
        if (!isCorner()) {
            return List.of();
        }
        PointSet a = loci.get(0).points();
        PointSet b = loci.get(1).points();
        PointSet c = loci.get(2).points();
        PointSet onAxis = a.intersection(b.union(c)).union(b.intersection(c));
        for (Flat plane : loci.subList(0, 3)) {
            if (!plane.points().containsAll(onAxis)) {
                return List.of(plane.on(plane.points().union(onAxis)));
            }
        }
        return onAxis.countIn(from.places()) >= 3 ? List.of(new Flat(onAxis, 1)) : List.of();
    }

    /** Conditions that the rest cannot express make the count of freedom too high, so they weigh most. */
    private int awkwardness() {
        boolean isCrossing =
                from.dimension() == 3 && loci.size() >= 2 && loci.get(1).rank() == 1;
        int surplus = Math.max(0, restriction(loci, from) - from.dimension() - (isCrossing ? 1 : 0));
        return loci.size() + 8 * (surplus + (alongHiddenLine().isPresent() ? 1 : 0));
    }

    private static int restriction(List<Flat> loci, RankBounds bounds) {
        int restriction = 0;
        for (Flat locus : loci) {
            restriction += bounds.dimension() - locus.rank();
        }
        return restriction;
    }

    private static List<Flat> lociOf(int point, RankBounds bounds) {
        List<Flat> loci = new ArrayList<>(4);
        for (Flat flat : bounds.flats()) {
            if (flat.rank() > 0 && flat.points().contains(point) && !surroundsAny(flat, loci)) {
                loci.add(flat);
            }
        }
        return loci;
    }

    private static boolean surroundsAny(Flat flat, List<Flat> others) {
        for (Flat other : others) {
            if (flat.points().containsAll(other.points())) {
                return true;
            }
        }
        return false;
    }
}
