package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** Finds the families of a piece that are larger than general position, by branch and bound. */
final class Search {
    private final Piece piece;
    private final Family general;
    private final Witnesses witnesses;
    private final Predicate<Flat> admitted;
    private final Ceiling ceiling;
    private final Budget budget;
    /** None is a case of another with as much freedom. */
    private final List<Position> found = new ArrayList<>();

    private boolean isSampled;

    /** @param admitted the exceptions that may be taken */
    Search(Piece piece, Family general, Predicate<Flat> admitted, SplittableRandom random, Budget budget) {
        this.piece = piece;
        this.general = general;
        this.witnesses = new Witnesses(piece, random, budget);
        this.admitted = admitted;
        this.ceiling = new Ceiling(admitted, budget);
        this.budget = budget;
    }

    /** If the budget runs out, what was found until then stays. */
    void run(DoubleConsumer progress) {
        RankBounds stated = piece.bounds();
        if (stated == null) {
            return;
        }
        // The whole block on a line or in a plane is quick to try, and as a rule gains most.
        for (int rank = 1; rank < piece.dimension(); rank++) {
            Flat all = new Flat(PointSet.below(piece.drawing().length), rank);
            RankBounds collapsed = admitted.test(all) ? stated.with(all) : null;
            if (collapsed != null) {
                examine(Plan.direct(collapsed, budget), collapsed);
            }
        }
        explore(Branch.root(stated), progress, 0, 1);
    }

    int count() {
        return found.size();
    }

    /** The positions found, with the most freedom first, without those that only combine others. */
    List<Position> positions() {
        List<Position> independent = new ArrayList<>();
        found.stream().sorted(Comparator.comparingInt(Position::extraFreedom)).forEach(position -> {
            BigInteger sumsOfParts = BigInteger.ONE;
            for (Position part : independent) {
                if (part.extraFreedom() < position.extraFreedom() && position.hasPart(part)) {
                    sumsOfParts = sumsOfParts.or(sumsOfParts.shiftLeft(part.extraFreedom()));
                }
            }
            if (!sumsOfParts.testBit(position.extraFreedom())) {
                independent.add(position);
            }
        });
        independent.sort(Comparator.comparingInt(Position::extraFreedom).reversed());
        return independent;
    }

    /** Whether some branch had no construction, and could only be sampled by Newton's method. */
    boolean isSampled() {
        return isSampled;
    }

    private void explore(Branch branch, DoubleConsumer progress, double done, double share) {
        Plan plan = branch.plan();
        int wanted = general.freedom() + wantedOf(branch.whole());
        if (!ceiling.reaches(plan.rest(), wanted - plan.removedFreedom())) {
            return;
        }
        Ceiling.charge(plan.rest(), budget);
        progress.accept(done);
        if (plan.isFinished()) {
            examine(plan, branch.whole());
            return;
        }
        List<Branch> children = branch.children(admitted);
        for (int i = 0; i < children.size(); i++) {
            explore(children.get(i), progress, done + share * i / children.size(), share / children.size());
        }
    }

    private void examine(Plan plan, RankBounds whole) {
        int wanted = general.freedom() + wantedOf(whole);
        if (plan.isFinished() && plan.freedom() >= wanted) {
            Witnesses.Catch caught = witnesses.of(plan, whole, wanted);
            isSampled |= caught.isSampled();
            caught.families().forEach(family -> keep(Position.of(family, general, piece)));
        }
    }

    /** A case of a known position is news only if it has more freedom still. */
    private int wantedOf(RankBounds whole) {
        int extraFreedom = 1;
        for (Position known : found) {
            if (known.extraFreedom() >= extraFreedom && known.flats().stream().allMatch(whole::implies)) {
                extraFreedom = known.extraFreedom() + 1;
            }
        }
        return extraFreedom;
    }

    private void keep(Position position) {
        if (!position.flats().isEmpty() && found.stream().noneMatch(position::isOutdoneBy)) {
            found.removeIf(other -> other.isOutdoneBy(position));
            found.add(position);
        }
    }
}
