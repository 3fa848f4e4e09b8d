package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Picks the family that stands for general position: the one with the least {@link Specialness}. If the drawing is in
 * another that is no larger and no special case of it, the drawing decides.
 */
final class GeneralPosition {
    /** A drawing is in a position if it misses each of its flats by less than this share of its size. */
    private static final double AS_DRAWN = 0.05;

    /** Nor may it miss them by more than this many times as much as it misses the stated ones. */
    private static final double ROUGHNESS = 10;

    /** Once a family is known, this many branches are tried for a more general one. */
    private static final int MOST_BRANCHES = 400;

    private final Piece piece;
    private final Witnesses witnesses;
    private final Budget budget;
    private @Nullable Family best;

    private GeneralPosition(Piece piece, SplittableRandom random, Budget budget) {
        this.piece = piece;
        this.witnesses = new Witnesses(piece, random, budget);
        this.budget = budget;
    }

    /** Empty if no figure was found that meets the flats and the evidence. */
    static Optional<Family> of(Piece piece, SplittableRandom random, Budget budget) {
        RankBounds stated = piece.bounds();
        return stated == null ? Optional.empty() : new GeneralPosition(piece, random, budget).within(stated);
    }

    /** The incidences that hold in the least special family, wherever the drawing is, and that no axiom gives. */
    static List<Flat> theorems(Piece piece, SplittableRandom random, Budget budget) {
        RankBounds stated = piece.bounds();
        RankBounds presumed = stated == null ? null : presumeIndependence(stated);
        if (presumed == null) {
            return List.of();
        }
        GeneralPosition general = new GeneralPosition(piece, random, budget);
        general.tryDirect(presumed);
        return general.best == null
                ? List.of()
                : general.best.flats().stream()
                        .filter(flat -> !presumed.implies(flat))
                        .toList();
    }

    private Optional<Family> within(RankBounds stated) {
        tryDirect(stated);
        if (best != null && best.flats().stream().allMatch(stated::implies)) {
            return Optional.of(best);
        }
        RankBounds presumed = presumeIndependence(stated);
        if (presumed != null && !presumed.flats().equals(stated.flats())) {
            tryDirect(presumed);
        }
        Optional<Family> drawn = witnesses.nearDrawing(stated);
        drawn.ifPresent(this::offer);
        search(stated);
        return Optional.ofNullable(best)
                .map(least ->
                        drawn.filter(rival -> isMeant(rival, least, stated)).orElse(least));
    }

    private void tryDirect(RankBounds bounds) {
        Plan plan = Plan.direct(bounds, budget);
        if (plan.isFinished()) {
            witnesses.of(plan, bounds, 0).families().forEach(this::offer);
        }
    }

    private void offer(Family family) {
        if (best == null
                || family.specialness().compareTo(best.specialness()) < 0
                || (best.isSpecialCaseOf(family) && !family.isSpecialCaseOf(best))) {
            best = family;
        }
    }

    private void search(RankBounds stated) {
        Deque<Branch> pending = new ArrayDeque<>(List.of(Branch.root(stated)));
        for (int tried = 0; !pending.isEmpty() && tried < MOST_BRANCHES; ) {
            Branch branch = pending.pop();
            if (!mayImprove(branch.whole())) {
                continue;
            }
            tried += best == null ? 0 : 1;
            Ceiling.charge(branch.plan().rest(), budget);
            if (branch.plan().isFinished()) {
                witnesses.of(branch.plan(), branch.whole(), 0).families().forEach(this::offer);
            } else {
                branch.children(exception -> true).forEach(pending::push);
            }
        }
    }

    private boolean mayImprove(RankBounds bounds) {
        if (best == null) {
            return true;
        }
        // Among equals, only a family with fewer planes is an improvement.
        Family known = best;
        int order = Specialness.of(bounds.flats()).compareTo(known.specialness());
        return order < 0
                || (order == 0
                        && bounds.flats().stream().allMatch(known.witness()::shows)
                        && !known.flats().stream().allMatch(bounds::implies));
    }

    private boolean isMeant(Family drawn, Family least, RankBounds stated) {
        double allowed = Math.min(AS_DRAWN, ROUGHNESS * piece.gap(stated.flats()) + Piece.EXACT);
        return !drawn.isSpecialCaseOf(least)
                && drawn.freedom() <= least.freedom()
                && piece.gap(drawn.flats()) <= allowed
                && piece.gap(least.flats()) > allowed;
    }

    /** Joins the flats at each fork, wherever the evidence allows it. */
    private static @Nullable RankBounds presumeIndependence(RankBounds bounds) {
        RankBounds presumed = bounds;
        for (Optional<Fork> fork = Fork.in(bounds); fork.isPresent(); fork = Fork.in(presumed)) {
            presumed = fork.get().sides(side -> true).findFirst().orElse(null);
            if (presumed == null) {
                return null;
            }
        }
        return presumed;
    }
}
