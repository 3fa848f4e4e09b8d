package dev.bricard.kernel.incidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a branch takes to be false. As lower bounds on ranks, these keep a search out of the families that belong to
 * other branches, and above all out of the flat figures, which can be reached from nearly anywhere.
 *
 * @param denied sorted, and none follows from another
 */
record Assumptions(List<Flat> denied) {
    static final Assumptions NONE = new Assumptions(List.of());

    int leastRank(PointSet points) {
        int rank = 0;
        for (int i = denied.size() - 1; i >= 0 && denied.get(i).rank() >= rank; i--) {
            Flat flat = denied.get(i);
            rank = Math.max(rank, flat.rank() + 1 - flat.points().countIn(flat.points(), points));
        }
        return rank;
    }

    /** Whether each of the others follows from one of these. */
    boolean include(Assumptions others) {
        for (Flat flat : others.denied) {
            if (leastRank(flat.points()) <= flat.rank()) {
                return false;
            }
        }
        return true;
    }

    /**
     * These and some more, said of the other points once a place is gone. The other points of any of its loci span the
     * place, so they can stand in for it. Without a stand-in, it takes at most one dimension with it.
     */
    Assumptions without(PointSet place, List<Flat> loci, List<Flat> more, Evidence evidence) {
        List<Flat> kept = new ArrayList<>();
        for (List<Flat> some : List.of(denied, more)) {
            for (Flat flat : some) {
                if (!flat.points().meets(place)) {
                    keep(flat, kept, evidence);
                    continue;
                }
                keep(new Flat(flat.points().minus(place), flat.rank() - 1), kept, evidence);
                for (Flat locus : loci) {
                    keep(flat.on(flat.points().union(locus.points()).minus(place)), kept, evidence);
                }
            }
        }
        Collections.sort(kept);
        return new Assumptions(List.copyOf(kept));
    }

    private static void keep(Flat flat, List<Flat> kept, Evidence evidence) {
        for (Flat other : kept) {
            if (follows(flat, other)) {
                return;
            }
        }
        if (evidence.leastRank(flat.points()) <= flat.rank()) {
            kept.removeIf(other -> follows(other, flat));
            kept.add(flat);
        }
    }

    /** Whether a flat must be false if another is. */
    private static boolean follows(Flat flat, Flat other) {
        return flat.rank() + other.points().countIn(other.points(), flat.points()) <= other.rank();
    }
}
