package dev.bricard.kernel.incidence;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** The way in. Each call takes a well-formed sketch, solved or not, and ignores constraints that do not drive it. */
public final class Degeneracies {
    /** The seed of a caller that has no other. */
    public static final long DEFAULT_SEED = 0;

    /** A figure is near a position if it misses it by less than this share of the size of the part concerned. */
    private static final double NEAR = 0.01;

    private static final double EXACT = 1e-7;

    /** What a warning or an explanation may cost, since they come unasked: some tens of milliseconds. */
    private static final long UNASKED_WORK = 500_000;

    private Degeneracies() {}

    /**
     * The degenerate positions and implied incidences of a sketch. If the budget runs out, those found until then.
     *
     * @param progress hears how many positions have been found
     */
    public static Findings find(Sketch sketch, long seed, Budget budget, Progress<Integer> progress) {
        return new Survey(new Incidences(sketch), seed, budget).run(progress);
    }

    /**
     * The degenerate positions that a sketch is in or near, as it is drawn. Only branches that the drawing nearly meets
     * are searched, so a figure far from any position costs one pass. Past a fixed amount of work the rest is skipped.
     */
    public static List<Warning> near(Sketch sketch, Budget call) {
        List<Warning> warnings = new ArrayList<>();
        if (sketch.constraints().stream().filter(Incidences::mayState).limit(2).count() < 2) {
            return warnings;
        }
        Incidences incidences = new Incidences(sketch);
        List<Flat> flats =
                incidences.statements().stream().map(Incidences.Statement::flat).toList();
        Budget budget = call.withWorkLimit(UNASKED_WORK);
        for (List<Flat> block : new Layout(incidences, flats).blocks()) {
            if (block.size() > 1
                    && Piece.pointsOf(block).size() <= Piece.MOST_POINTS
                    && budget.stop().isEmpty()) {
                warnings.addAll(near(incidences.piece(block), incidences.points(), budget));
            }
        }
        return warnings;
    }

    /**
     * The implied incidence that makes some constraints conflict, if there is one.
     *
     * @param conflict the ids of constraints that cannot hold together
     */
    public static Optional<Implied> behind(Sketch sketch, Collection<String> conflict, Budget call) {
        Set<String> ids = new HashSet<>(conflict);
        List<Constraint> members = sketch.constraints().stream()
                .filter(constraint -> ids.contains(constraint.id()))
                .toList();
        if (members.stream().filter(Incidences::mayState).count() < 2) {
            return Optional.empty();
        }
        Incidences incidences = new Incidences(new Sketch(sketch.dimension(), sketch.entities(), members));
        return new Survey(incidences, DEFAULT_SEED, call.withWorkLimit(UNASKED_WORK))
                .impliedRegardless().stream()
                        .filter(implied -> !implied.isObvious())
                        .flatMap(implied -> against(implied, members, incidences.operands()).stream())
                        .min(Comparator.comparingInt(
                                implied -> implied.incidence().rank()));
    }

    /** An incidence is the cause if it is known to contradict the other members, or they speak of its points alone. */
    private static Optional<Implied> against(Implied implied, List<Constraint> members, Operands operands) {
        if (!implied.contradicted().isEmpty()) {
            return Optional.of(implied);
        }
        List<Constraint> others = members.stream()
                .filter(constraint -> !implied.constraints().contains(constraint.id()))
                .toList();
        Incidence incidence = implied.incidence();
        if (others.isEmpty()
                || !others.stream()
                        .allMatch(other -> incidence.points().containsAll(operands.pointsOf(other.entities())))) {
            return Optional.empty();
        }
        List<String> contradicted = others.stream().map(Constraint::id).toList();
        String explanation = Sentences.ofImplied(incidence, implied.constraints(), contradicted);
        return Optional.of(
                new Implied(incidence, implied.basis(), implied.constraints(), false, contradicted, explanation));
    }

    private static List<Warning> near(Piece piece, Points points, Budget budget) {
        Predicate<Flat> isNear = flat -> piece.gap(flat) <= NEAR;
        RankBounds stated = piece.bounds();
        SplittableRandom random = new SplittableRandom(DEFAULT_SEED);
        Family general;
        try {
            if (stated == null || Plan.direct(stated, budget).exceptions().noneMatch(isNear)) {
                return List.of();
            }
            general = GeneralPosition.of(piece, random, budget).orElse(null);
        } catch (BudgetExhausted exhausted) {
            return List.of();
        }
        if (general == null) {
            return List.of();
        }
        Search search = new Search(piece, general.freedom(), isNear, random, budget);
        try {
            search.run(fraction -> {});
        } catch (BudgetExhausted exhausted) {
            // What was found until then is worth a warning all the same.
        }
        List<Warning> warnings = new ArrayList<>();
        for (Family family : search.independentFamilies()) {
            List<Flat> flats = family.flatsBeyond(general);
            double gap = flats.stream().mapToDouble(piece::gap).max().orElse(Double.POSITIVE_INFINITY);
            if (gap <= NEAR) {
                List<Incidence> named =
                        flats.stream().map(piece::leave).map(points::named).toList();
                int extraFreedom = family.freedom() - general.freedom();
                String explanation = Sentences.ofWarning(named, extraFreedom, gap <= EXACT);
                warnings.add(new Warning(named, extraFreedom, gap <= EXACT ? 0 : gap, explanation));
            }
        }
        return warnings;
    }
}
