package dev.bricard.kernel.incidence;

import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** One analysis of one sketch, stage by stage. What a stage has found stays if the budget runs out. */
final class Survey {
    /** Each position comes with a place for every point of the sketch, so there is room for only so many. */
    private static final int MOST_PLACES = 200_000;

    private final Incidences sketch;
    private final SplittableRandom random;
    private final Budget budget;
    private final List<Statement> statements;

    /** The blocks that have a figure, in the layout's order, and their general positions. */
    private final Map<Piece, Family> general = new LinkedHashMap<>();

    private final Map<Piece, Search> searches = new LinkedHashMap<>();
    private final List<Implied> implied = new ArrayList<>();
    private Layout layout;
    /** The evidence that general position meets, and a degenerate one must. */
    private List<Spread> evidence = List.of();

    private String shortfall = "";

    Survey(Incidences sketch, long seed, Budget budget) {
        this.sketch = sketch;
        this.statements = sketch.statements();
        this.layout = new Layout(sketch, statements);
        this.random = new SplittableRandom(seed);
        this.budget = budget;
    }

    /**
     * Everything, as far as the budget goes.
     *
     * @param whole the sketch with its expressions and equations, which an allowed figure must meet too
     */
    Findings run(Sketch whole, Progress<Integer> progress) {
        progress.report(0, 0);
        attempt(() -> {
            findImplied(settleHeedingEvidence());
            search(progress);
        });
        List<Degeneracy> degeneracies = describeAll();
        attempt(() ->
                degeneracies.replaceAll(found -> found.with(new Feasibility(sketch, whole, found).settle(budget))));
        progress.report(1, degeneracies.size());
        implied.sort(Comparator.comparing(Implied::isObvious));
        boolean isSampled = searches.values().stream().anyMatch(Search::isSampled);
        return new Findings(List.copyOf(degeneracies), List.copyOf(implied), shortfall, isSampled);
    }

    /** What the incidences imply whatever the dimensions say, as far as the budget goes. */
    List<Implied> impliedRegardless() {
        attempt(() -> findImplied(settleBlocks(false)));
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

    /** Evidence that spans several blocks is seen only in the whole. Where it fails, those blocks are made one. */
    private Witness settleHeedingEvidence() {
        evidence = sketch.separations().among(PointSet.below(sketch.points().count()));
        List<Statement> glued = new ArrayList<>(statements);
        while (true) {
            Witness witness = settleBlocks(true);
            List<Statement> glue = evidence.stream()
                    .filter(spread -> !witness.shows(spread))
                    .map(spread ->
                            new Statement(spread.points().stream().boxed().toList(), sketch.dimension(), List.of()))
                    .filter(statement -> !glued.contains(statement))
                    .toList();
            glued.addAll(glue);
            Layout joined = glue.isEmpty() ? layout : new Layout(sketch, glued);
            if (glue.isEmpty() || !joined.blocks().stream().allMatch(Piece::fits)) {
                return witness;
            }
            layout = joined;
        }
    }

    /** Finds the general position of each block, and returns that of the whole sketch. */
    private Witness settleBlocks(boolean heedsEvidence) {
        general.clear();
        shortfall = "";
        for (List<Statement> block : layout.blocks()) {
            String name =
                    "\"" + sketch.points().idsOf(block.get(0).points().get(0)).get(0) + "\"";
            if (!Piece.fits(block)) {
                shortfall = "Incidences tie " + Statement.pointsOf(block).size() + " points together, " + name
                        + " among them, and the limit is " + Piece.MOST_POINTS + ".";
                continue;
            }
            // If the dimensions leave no figure, the incidences alone may tell why.
            if (!(heedsEvidence && settle(sketch.piece(block))) && !settle(sketch.bare(block, PointSet.EMPTY))) {
                shortfall = "No figure was found for the incidences at " + name + ".";
            }
        }
        return layout.assemble(generalWitnesses(), random);
    }

    private boolean settle(Piece piece) {
        GeneralPosition.of(piece, random, budget).ifPresent(family -> general.put(piece, family));
        return general.containsKey(piece);
    }

    private void findImplied(Witness witness) {
        List<Flat> ofBlocks = new ArrayList<>();
        general.forEach((piece, family) -> family.flats().forEach(flat -> ofBlocks.add(piece.leave(flat))));
        new Implications(sketch, witness, random, budget).find(ofBlocks, implied::add);
    }

    private void search(Progress<Integer> progress) {
        general.forEach((piece, family) -> {
            int before = searches.size();
            int found = searches.values().stream().mapToInt(Search::count).sum();
            Search search = new Search(piece, family, exception -> true, random, budget);
            searches.put(piece, search);
            search.run(fraction -> progress.report((before + fraction) / general.size(), found + search.count()));
        });
    }

    private Map<Piece, Witness> generalWitnesses() {
        Map<Piece, Witness> witnesses = new LinkedHashMap<>();
        general.forEach((piece, family) -> witnesses.put(piece, family.witness()));
        return witnesses;
    }

    private List<Degeneracy> describeAll() {
        List<Degeneracy> degeneracies = new ArrayList<>();
        int room = MOST_PLACES / Math.max(1, sketch.points().count());
        for (Map.Entry<Piece, Search> search : searches.entrySet()) {
            for (Position position : search.getValue().positions()) {
                if (room-- == 0) {
                    shortfall = "The witnesses would have more than " + MOST_PLACES + " points in all.";
                    return degeneracies;
                }
                describe(search.getKey(), position).ifPresent(degeneracies::add);
            }
        }
        return degeneracies;
    }

    /** A position of one block as one of the whole sketch, unless the sketch has no figure in it. */
    private Optional<Degeneracy> describe(Piece piece, Position position) {
        Map<Piece, Witness> parts = generalWitnesses();
        parts.put(piece, position.witness());
        Witness witness = layout.assemble(parts, random);
        if (!Statement.flatsOf(statements).stream().allMatch(witness::shows)
                || !evidence.stream().allMatch(witness::shows)) {
            return Optional.empty();
        }
        Points points = sketch.points();
        List<Flat> flats = closures(position.flats(), piece, witness);
        RankBounds there = RankBounds.of(sketch.dimension(), points.count(), flats);
        List<Statement> released = statements.stream()
                .filter(statement -> there.implies(statement.flat()))
                .toList();
        return Optional.of(new Degeneracy(
                flats.stream().map(points::named).toList(),
                position.extraFreedom(),
                released.stream()
                        .flatMap(statement -> statement.clauses().stream())
                        .map(Clause::constraint)
                        .filter(id -> !id.isEmpty())
                        .toList(),
                points.named(witness.shown()),
                new Degeneracy.Verdict.Unknown(),
                Sentences.ofDegeneracy(
                        points,
                        closures(position.essence(), piece, witness),
                        Statement.flatsOf(released),
                        position.extraFreedom())));
    }

    private static List<Flat> closures(List<Flat> flats, Piece piece, Witness whole) {
        return flats.stream()
                .map(flat -> whole.closure(piece.leave(flat.points())))
                .toList();
    }
}
