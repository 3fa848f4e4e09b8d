package dev.bricard.kernel.incidence;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The choice that the axioms leave where two flats share enough points to span one of them.
 *
 * @param joined one lies in the other
 * @param shrunk or else the points that they share are dependent
 */
record Fork(RankBounds from, Flat joined, Flat shrunk) {
    /** The first that is open, with lines before planes. */
    static Optional<Fork> in(RankBounds bounds) {
        List<Flat> flats = bounds.flats();
        for (int i = 0; i < flats.size(); i++) {
            Flat outer = flats.get(i);
            for (int j = 0; j < i; j++) {
                Flat inner = flats.get(j);
                if (inner.rank() > 0
                        && inner.points().countIn(outer.points()) > inner.rank()
                        && !outer.points().containsAll(inner.points())) {
                    PointSet common = inner.points().intersection(outer.points());
                    if (bounds.mostRank(common) == inner.rank()) {
                        return Optional.of(
                                new Fork(bounds, inner.join(outer, outer.rank()), new Flat(common, inner.rank() - 1)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The bounds on each side that is admitted and that the evidence allows, the joined side first. */
    Stream<RankBounds> sides(Predicate<Flat> admitted) {
        return Stream.of(joined, shrunk)
                .filter(admitted)
                .map(side -> side.equals(joined)
                        ? from.with(joined)
                        : from.denying(List.of(joined)).with(shrunk))
                .filter(Objects::nonNull);
    }
}
