package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Picks the family that stands for general position: the one with the fewest points that coincide, then the fewest
 * that line up, then the fewest in one plane. Where another is no larger and no special case, the drawing decides.
 */
final class GeneralPosition {
    /** A drawing is in a position if it misses each of its flats by less than this share of its size. */
    private static final double AS_DRAWN = 0.05;

    private GeneralPosition() {}

    /** Empty if no figure was found that meets the flats and the evidence. */
    static Optional<Family> of(Piece piece, SplittableRandom random, Budget budget) {
        RankBounds stated = piece.bounds();
        if (stated == null) {
            return Optional.empty();
        }
        Witnesses witnesses = new Witnesses(piece, random, budget);
        List<Family> families = new ArrayList<>(direct(stated, witnesses, budget));
        for (Family family : families) {
            if (family.flats().stream().allMatch(stated::implies)) {
                return Optional.of(family);
            }
        }
        RankBounds presumed = presumeIndependence(stated);
        if (presumed != null && !presumed.equals(stated)) {
            families.addAll(direct(presumed, witnesses, budget));
        }
        Optional<Family> drawn = witnesses.nearDrawing(stated);
        if (families.isEmpty()) {
            drawn.ifPresent(families::add);
        }
        if (families.stream().allMatch(GeneralPosition::hasCoincidence)) {
            families.addAll(searched(piece, families, random, budget));
        }
        return families.stream()
                .min(Family.MOST_GENERAL_FIRST)
                .map(best -> drawn.filter(rival -> outranks(rival, best, piece)).orElse(best));
    }

    private static boolean hasCoincidence(Family family) {
        return family.flats().stream().anyMatch(flat -> flat.rank() == 0);
    }

    /** Families of any size if none is known, and else only those that keep all points apart and are no larger. */
    private static List<Family> searched(Piece piece, List<Family> known, SplittableRandom random, Budget budget) {
        if (!known.isEmpty()) {
            return List.of();
        }
        Search search = new Search(piece, 0, exception -> true, random, budget);
        search.run(fraction -> {});
        return search.families();
    }

    private static boolean outranks(Family drawn, Family best, Piece piece) {
        return !drawn.isSpecialCaseOf(best)
                && (best.isSpecialCaseOf(drawn)
                        || (drawn.freedom() <= best.freedom()
                                && drawn.flats().stream().allMatch(flat -> piece.gap(flat) < AS_DRAWN)
                                && !best.flats().stream().allMatch(flat -> piece.gap(flat) < AS_DRAWN)));
    }

    private static List<Family> direct(RankBounds bounds, Witnesses witnesses, Budget budget) {
        Plan plan = Plan.direct(bounds, budget);
        return plan.isFinished() ? witnesses.of(plan, bounds, 0).families() : List.of();
    }

    /**
     * Where two flats share enough points to span one of them, either those points are dependent or one flat lies in
     * the other. This takes the second way wherever the evidence allows it, for lines before planes.
     */
    private static @Nullable RankBounds presumeIndependence(RankBounds bounds) {
        List<Flat> flats = bounds.flats();
        for (int i = 0; i < flats.size(); i++) {
            Flat outer = flats.get(i);
            for (Flat inner : flats.subList(0, i)) {
                PointSet common = inner.points().intersection(outer.points());
                if (inner.rank() > 0 && !common.equals(inner.points()) && bounds.mostRank(common) == inner.rank()) {
                    RankBounds joined = bounds.with(inner.join(outer, outer.rank()));
                    RankBounds next = joined != null ? joined : bounds.with(new Flat(common, inner.rank() - 1));
                    return next == null ? null : presumeIndependence(next);
                }
            }
        }
        return bounds;
    }
}
