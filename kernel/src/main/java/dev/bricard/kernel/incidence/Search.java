package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the largest families among the figures of a piece, by branch and bound over {@link Removal removals}. */
final class Search {
    private final Piece piece;
    private final Witnesses witnesses;
    private final int floor;
    private final Predicate<Flat> admitted;
    private final Ceiling ceiling;
    private final Budget budget;
    private final List<Family> found = new ArrayList<>();
    private DoubleConsumer progress = fraction -> {};
    private boolean isSampled;

    /**
     * @param floor only families with more freedom than this are wanted
     * @param admitted the exceptions that may be taken
     */
    Search(Piece piece, int floor, Predicate<Flat> admitted, SplittableRandom random, Budget budget) {
        this.piece = piece;
        this.witnesses = new Witnesses(piece, random, budget);
        this.floor = floor;
        this.admitted = admitted;
        this.ceiling = new Ceiling(admitted, budget);
        this.budget = budget;
    }

    /** If the budget runs out, what was found until then stays. */
    void run(DoubleConsumer listener) {
        progress = listener;
        RankBounds stated = piece.bounds();
        if (stated != null) {
            explore(new Branch(Plan.start(stated), stated, new HashSet<>()), 0, 1);
        }
    }

    /** The families found, of which none is a special case of another with as much freedom. */
    List<Family> families() {
        return List.copyOf(found);
    }

    /** The families without those that only combine others, with the most freedom first. */
    List<Family> independentFamilies() {
        List<Family> independent = new ArrayList<>();
        found.stream().sorted(Comparator.comparingInt(Family::freedom)).forEach(family -> {
            int ofParts = independent.stream()
                    .filter(family::isSpecialCaseOf)
                    .mapToInt(part -> part.freedom() - floor)
                    .sum();
            if (ofParts != family.freedom() - floor) {
                independent.add(family);
            }
        });
        independent.sort(Comparator.comparingInt(Family::freedom).reversed());
        return independent;
    }

    /** Whether some branch had no construction, and could only be sampled by Newton's method. */
    boolean isSampled() {
        return isSampled;
    }

    /**
     * @param whole the stated flats and the exceptions taken, on all the points
     * @param visited the rests already explored after the same removals, since exceptions commute
     */
    private record Branch(Plan plan, RankBounds whole, Set<RankBounds> visited) {}

    private void explore(Branch branch, double done, double share) {
        Plan plan = branch.plan;
        int wanted = wantedOf(branch.whole);
        if (!ceiling.reaches(plan.rest(), wanted - plan.removedFreedom())) {
            return;
        }
        Ceiling.charge(plan.rest(), budget);
        progress.accept(done);
        if (plan.isFinished()) {
            Witnesses.Catch caught = witnesses.of(plan, branch.whole, wanted);
            isSampled |= caught.isSampled();
            caught.families().forEach(this::keep);
            return;
        }
        List<Branch> children = childrenOf(branch);
        for (int i = 0; i < children.size(); i++) {
            explore(children.get(i), done + share * i / children.size(), share / children.size());
        }
    }

    private List<Branch> childrenOf(Branch branch) {
        Plan plan = branch.plan;
        Removal removal = Removal.next(plan.rest());
        List<Branch> children = new ArrayList<>();
        for (Flat exception : removal.exceptions()) {
            RankBounds rest = admitted.test(exception) ? plan.rest().with(exception) : null;
            RankBounds whole = rest != null && branch.visited.add(rest) ? branch.whole.with(exception) : null;
            // Figures that meet the exception of an earlier removal belong to that exception's branch.
            if (rest != null && whole != null && plan.exceptions().noneMatch(whole::implies)) {
                children.add(new Branch(new Plan(plan.removals(), rest), whole, branch.visited));
            }
        }
        Stream.concat(Stream.of(removal), removal.alongHiddenLine().stream())
                .map(plan::then)
                .filter(Objects::nonNull)
                .forEach(next -> children.add(new Branch(next, branch.whole, new HashSet<>())));
        return children;
    }

    /** A special case of a known family is news only if it has more freedom still. */
    private int wantedOf(RankBounds whole) {
        int wanted = floor + 1;
        for (Family family : found) {
            if (family.freedom() >= wanted && family.flats().stream().allMatch(whole::implies)) {
                wanted = family.freedom() + 1;
            }
        }
        return wanted;
    }

    private void keep(Family family) {
        if (found.stream().noneMatch(family::isOutdoneBy)) {
            found.removeIf(other -> other.isOutdoneBy(family));
            found.add(family);
        }
    }
}
