package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;

/** One analysis of one sketch, stage by stage. What a stage has found stays if the budget runs out. */
final class Survey {
    private final Incidences sketch;
    private final List<Incidences.Statement> statements;
    private final Layout layout;
    private final SplittableRandom random;
    private final Budget budget;

    /** The blocks that have a figure, in the layout's order, and their general positions. */
    private final Map<Piece, Family> general = new LinkedHashMap<>();

    private final Map<Piece, Search> searches = new LinkedHashMap<>();
    private final List<Implied> implied = new ArrayList<>();
    private String shortfall = "";

    Survey(Incidences sketch, long seed, Budget budget) {
        this.sketch = sketch;
        this.statements = sketch.statements();
        this.layout = new Layout(
                sketch, statements.stream().map(Incidences.Statement::flat).toList());
        this.random = new SplittableRandom(seed);
        this.budget = budget;
    }

    /** Everything, as far as the budget goes. */
    Findings run(Progress<Integer> progress) {
        attempt(() -> {
            findImplied(true);
            search(progress);
        });
        List<Degeneracy> degeneracies = new ArrayList<>();
        searches.forEach((piece, search) -> search.independentFamilies()
                .forEach(family -> describe(piece, family).ifPresent(degeneracies::add)));
        attempt(() -> degeneracies.replaceAll(found -> found.with(new Feasibility(sketch, found).settle(budget))));
        progress.report(1, degeneracies.size());
        implied.sort(Comparator.comparing(Implied::isObvious));
        boolean isSampled = searches.values().stream().anyMatch(Search::isSampled);
        return new Findings(List.copyOf(degeneracies), List.copyOf(implied), shortfall, isSampled);
    }

    /** What the incidences imply whatever the dimensions say, as far as the budget goes. */
    List<Implied> impliedRegardless() {
        attempt(() -> findImplied(false));
        return implied;
    }

    private void attempt(Runnable stage) {
        try {
            stage.run();
        } catch (BudgetExhausted exhausted) {
            shortfall = switch (exhausted.stop()) {
                case CANCELLED -> "The search was cancelled.";
                case TIME_LIMIT -> "The search ran out of time.";
                case WORK_LIMIT -> "The search reached its limit of work.";
            };
        }
    }

    private void findImplied(boolean heedsEvidence) {
        for (List<Flat> block : layout.blocks()) {
            PointSet points = Piece.pointsOf(block);
            if (points.size() > Piece.MOST_POINTS) {
                shortfall = "Incidences tie " + points.size() + " points together, \""
                        + sketch.points().idsOf(points.first()).get(0) + "\" among them, and the limit is "
                        + Piece.MOST_POINTS + ".";
                continue;
            }
            // If the dimensions leave no figure, the incidences alone may tell why.
            if (!(heedsEvidence && settle(sketch.piece(block)))
                    && !settle(new Piece(sketch, points, block, List.of()))) {
                shortfall = "No figure was found for the incidences at \""
                        + sketch.points().idsOf(points.first()).get(0) + "\".";
            }
        }
        List<Flat> ofBlocks = new ArrayList<>();
        general.forEach((piece, family) -> family.flats().forEach(flat -> ofBlocks.add(piece.leave(flat))));
        new Implications(sketch, layout.assemble(generalWitnesses(), random), random, budget)
                .find(ofBlocks, implied::add);
    }

    private boolean settle(Piece piece) {
        GeneralPosition.of(piece, random, budget).ifPresent(family -> general.put(piece, family));
        return general.containsKey(piece);
    }

    private void search(Progress<Integer> progress) {
        general.forEach((piece, family) -> {
            int before = searches.size();
            int found = searches.values().stream()
                    .mapToInt(done -> done.families().size())
                    .sum();
            Search search = new Search(piece, family.freedom(), exception -> true, random, budget);
            searches.put(piece, search);
            search.run(fraction -> progress.report(
                    (before + fraction) / general.size(),
                    found + search.families().size()));
        });
    }

    private Map<Piece, Witness> generalWitnesses() {
        Map<Piece, Witness> witnesses = new LinkedHashMap<>();
        general.forEach((piece, family) -> witnesses.put(piece, family.witness()));
        return witnesses;
    }

    /** A family of one block as a position of the whole sketch, unless the sketch has no figure in it. */
    private Optional<Degeneracy> describe(Piece piece, Family family) {
        Family usual = Objects.requireNonNull(general.get(piece));
        Map<Piece, Witness> parts = generalWitnesses();
        parts.put(piece, family.witness());
        Witness witness = layout.assemble(parts, random);
        Points points = sketch.points();
        List<Flat> flats = family.flatsBeyond(usual).stream()
                .map(flat -> witness.closure(piece.leave(flat.points())))
                .toList();
        if (flats.isEmpty()
                || !statements.stream().map(Incidences.Statement::flat).allMatch(witness::shows)
                || !sketch.separations().among(PointSet.below(points.count())).stream()
                        .allMatch(witness::shows)) {
            return Optional.empty();
        }
        RankBounds there = Objects.requireNonNull(RankBounds.free(sketch.dimension(), points.count(), Evidence.NONE)
                .with(flats));
        List<Incidences.Statement> released = statements.stream()
                .filter(statement -> there.implies(statement.flat()))
                .toList();
        int extraFreedom = family.freedom() - usual.freedom();
        return Optional.of(new Degeneracy(
                flats.stream().map(points::named).toList(),
                extraFreedom,
                released.stream()
                        .flatMap(statement -> statement.clauses().stream())
                        .map(Clause::constraint)
                        .filter(id -> !id.isEmpty())
                        .toList(),
                points.named(witness.shown()),
                new Degeneracy.Verdict.Unknown(),
                Sentences.ofDegeneracy(
                        points,
                        flats,
                        released.stream().map(Incidences.Statement::flat).toList(),
                        extraFreedom)));
    }
}
