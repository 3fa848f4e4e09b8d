package dev.bricard.kernel.incidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A matroid known in part: upper bounds on ranks, closed under the axioms, beside the evidence for lower bounds.
 *
 * <p>Only closed sets are kept, never a table of subsets. Points that coincide form a flat of rank 0 and count as one
 * <em>place</em>, which their least number stands for; every other flat has all of them or none.
 */
final class RankBounds {
    private final int dimension;
    private final Evidence evidence;
    private final Assumptions assumptions;
    private final PointSet places;
    private final List<Flat> flats;

    private RankBounds(int dimension, Evidence evidence, Assumptions assumptions, PointSet places, List<Flat> flats) {
        this.assumptions = assumptions;
        this.dimension = dimension;
        this.evidence = evidence;
        this.places = places;
        this.flats = flats;
    }

    /** Points that nothing ties together yet. */
    static RankBounds free(int dimension, int count, Evidence evidence) {
        return new RankBounds(dimension, evidence, Assumptions.NONE, PointSet.below(count), List.of());
    }

    /** What follows from some flats by the axioms alone. */
    static RankBounds of(int dimension, int count, List<Flat> flats) {
        return Objects.requireNonNull(free(dimension, count, Evidence.NONE).with(flats));
    }

    Assumptions assumptions() {
        return assumptions;
    }

    int dimension() {
        return dimension;
    }

    PointSet places() {
        return places;
    }

    /** In order of rank. None follows from another. */
    List<Flat> flats() {
        return flats;
    }

    /** Whether no line or plane binds the places. */
    boolean isFree() {
        return flats.isEmpty() || flats.get(flats.size() - 1).rank() == 0;
    }

    /** These bounds and one more, or null if the evidence is against it. */
    @Nullable
    RankBounds with(Flat flat) {
        return with(List.of(flat));
    }

    @Nullable
    RankBounds with(List<Flat> more) {
        return more.isEmpty() ? this : new Closure().add(more);
    }

    /** These bounds, assuming that some flats which they do not imply are false. */
    RankBounds denying(List<Flat> denied) {
        Assumptions more = assumptions.without(PointSet.EMPTY, List.of(), denied, evidence);
        return new RankBounds(dimension, evidence, more, places, flats);
    }

    /**
     * What is known of the others, once the points of one place are gone. Null if that cannot be.
     *
     * @param loci flats through the place that their other points span
     * @param denied flats that do not hold
     */
    @Nullable
    RankBounds without(PointSet place, List<Flat> loci, List<Flat> denied) {
        Closure rest = new Closure();
        rest.assumptions = assumptions.without(place, loci, denied, evidence);
        rest.places = places.minus(place);
        rest.flats.clear();
        for (Flat flat : flats) {
            Flat shrunk = flat.points().meets(place) ? flat.on(flat.points().minus(place)) : flat;
            if (!shrunk.points().isEmpty() && (flat.rank() == 0 || !rest.implies(shrunk))) {
                rest.flats.removeIf(other -> rest.absorbs(shrunk, other));
                rest.flats.add(shrunk);
            }
        }
        return rest.result();
    }

    /** The points, with all that coincide with one of them. */
    PointSet saturated(PointSet points) {
        return saturated(points, flats);
    }

    /** The most that the points can span. */
    int mostRank(PointSet points) {
        return mostRank(saturated(points), places, flats);
    }

    boolean implies(Flat flat) {
        return mostRank(flat.points()) <= flat.rank();
    }

    /** The planes in which pairs of these lines lie because they meet. */
    List<Flat> planesOfMeetingLines(List<Flat> among) {
        List<Flat> planes = new ArrayList<>();
        for (int i = 0; dimension == 3 && i < among.size(); i++) {
            for (Flat other : among.subList(0, i)) {
                Flat line = among.get(i);
                if (line.rank() == 1 && other.rank() == 1 && line.points().meets(other.points())) {
                    planes.add(line.join(other, 2));
                }
            }
        }
        return planes;
    }

    /**
     * No family of these figures has more freedom. Each flat in turn is charged its degree of restriction on the
     * places that are new in it, with the others in their most obliging position.
     */
    int freedomByRestriction() {
        int freedom = dimension * places.size();
        PointSet placed = PointSet.EMPTY;
        for (Flat flat : flats) {
            PointSet old = flat.points().intersection(placed);
            int spanned = old.isEmpty() ? -1 : leastRank(old);
            int bound = flat.points().countIn(places, placed) + spanned - flat.rank();
            if (bound > 0) {
                freedom -= bound * (dimension - flat.rank());
                placed = placed.union(flat.points());
            }
        }
        return freedom;
    }

    private int leastRank(PointSet points) {
        return Math.max(evidence.leastRank(points), assumptions.leastRank(points));
    }

    private static PointSet saturated(PointSet points, List<Flat> flats) {
        PointSet all = points;
        for (int i = 0; i < flats.size(); i++) {
            Flat flat = flats.get(i);
            if (flat.rank() == 0 && flat.points().meets(all)) {
                all = all.union(flat.points());
            }
        }
        return all;
    }

    private int mostRank(PointSet points, PointSet places, List<Flat> flats) {
        int rank = Math.min(dimension, points.countIn(places) - 1);
        for (int i = 0; i < flats.size(); i++) {
            Flat flat = flats.get(i);
            rank = Math.min(rank, flat.rank() + points.countIn(places, flat.points()));
        }
        return rank;
    }

    /** Propagates the axioms from these bounds until nothing more follows. */
    private final class Closure {
        private final List<Flat> flats = new ArrayList<>(RankBounds.this.flats);
        private final Deque<Flat> pending = new ArrayDeque<>();
        private Assumptions assumptions = RankBounds.this.assumptions;
        private PointSet places = RankBounds.this.places;

        @Nullable
        RankBounds add(List<Flat> more) {
            pending.addAll(more);
            while (!pending.isEmpty()) {
                Flat next = pending.pop();
                Flat flat = next.on(saturated(next.points(), flats));
                if (implies(flat)) {
                    continue;
                }
                if (leastRank(flat.points()) > flat.rank()) {
                    return null;
                }
                if (flat.rank() == 0) {
                    gather(flat.points());
                } else {
                    flats.removeIf(other -> absorbs(flat, other));
                    flats.forEach(other -> compare(flat, other));
                }
                flats.add(flat);
            }
            return result();
        }

        @Nullable
        RankBounds result() {
            for (Flat flat : assumptions.denied()) {
                if (implies(flat.on(saturated(flat.points(), flats)))) {
                    return null;
                }
            }
            Collections.sort(flats);
            return new RankBounds(dimension, evidence, assumptions, places, List.copyOf(flats));
        }

        boolean implies(Flat flat) {
            return mostRank(flat.points(), places, flats) <= flat.rank();
        }

        /** Each place adds at most 1 to a rank. */
        boolean absorbs(Flat flat, Flat other) {
            return other.rank() > 0 && flat.rank() + other.points().countIn(places, flat.points()) <= other.rank();
        }

        /** Makes one place of the points, and has every flat through it looked at afresh. */
        private void gather(PointSet points) {
            places = places.minus(points).union(PointSet.of(points.first()));
            flats.stream()
                    .filter(flat -> flat.rank() > 0 && flat.points().meets(points))
                    .forEach(pending::add);
            flats.removeIf(flat -> flat.points().meets(points));
        }

        /** Submodularity: the ranks of a union and an intersection add up to no more than those of the two sets. */
        private void compare(Flat a, Flat b) {
            if (a.points().countIn(b.points()) < 2 || b.rank() == 0) {
                return;
            }
            int sum = a.rank() + b.rank();
            PointSet common = a.points().intersection(b.points());
            Flat union = a.join(b, sum - leastRank(common));
            if (union.rank() <= Math.max(a.rank(), b.rank())) {
                pending.push(union);
                return;
            }
            int commonRank = sum - leastRank(union.points());
            if (commonRank < Math.min(a.rank(), b.rank())) {
                pending.push(new Flat(common, commonRank));
            }
        }
    }
}
