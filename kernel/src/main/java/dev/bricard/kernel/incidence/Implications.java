package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the implied incidences off a witness in general position, and finds what each follows from. */
final class Implications {
    private final Incidences sketch;
    private final List<Statement> statements;
    private final Map<Integer, List<Statement>> through = new HashMap<>();
    private final Witness witness;
    private final SplittableRandom random;
    private final Budget budget;

    Implications(Incidences sketch, Witness witness, SplittableRandom random, Budget budget) {
        this.sketch = sketch;
        this.statements = sketch.statements();
        statements.forEach(statement -> statement
                .points()
                .forEach(point -> through.computeIfAbsent(point, unused -> new ArrayList<>())
                        .add(statement)));
        this.witness = witness;
        this.random = random;
        this.budget = budget;
    }

    /** @param ofBlocks the flats that hold in the blocks; outside them, only stated flats can grow or meet */
    void find(List<Flat> ofBlocks, Consumer<Implied> found) {
        Points points = sketch.points();
        Set<Flat> closed = new TreeSet<>();
        IntStream.range(0, points.count())
                .filter(point -> points.idsOf(point).size() > 2)
                .forEach(point -> closed.add(new Flat(PointSet.of(point), 0)));
        ofBlocks.stream().filter(flat -> flat.rank() == 0).forEach(flat -> {
            closed.removeIf(other -> flat.points().containsAll(other.points()));
            closed.add(flat);
        });
        RankBounds known = RankBounds.of(sketch.dimension(), points.count(), List.copyOf(closed));
        List<Flat> seeds = new ArrayList<>(ofBlocks);
        statements.forEach(statement -> seeds.add(statement.flat()));
        for (int rank = 1; rank < sketch.dimension(); rank++) {
            List<Flat> ofRank = closures(seeds, rank, known);
            closed.addAll(ofRank);
            if (rank + 1 < sketch.dimension()) {
                seeds.addAll(known.planesOfMeetingLines(ofRank));
                known = Objects.requireNonNull(known.with(ofRank));
            }
        }
        closed.stream().filter(flat -> !isStated(flat)).map(this::explain).forEach(found);
    }

    private List<Flat> closures(List<Flat> seeds, int rank, RankBounds known) {
        Set<Flat> closed = new TreeSet<>();
        for (Flat seed : seeds) {
            if (seed.rank() == rank && witness.leastRank(seed.points()) == rank) {
                budget.spend(sketch.points().count());
                budget.check();
                closed.add(witness.closure(seed.points()));
            }
        }
        return closed.stream().filter(flat -> !known.implies(flat)).toList();
    }

    private boolean isStated(Flat flat) {
        List<String> ids = sketch.points().idsOf(flat.points());
        return covering(flat)
                .flatMap(statement -> statement.clauses().stream())
                .anyMatch(clause -> clause.points().containsAll(ids));
    }

    private Stream<Statement> covering(Flat flat) {
        return through.getOrDefault(flat.points().first(), List.of()).stream()
                .filter(statement -> statement.rank() <= flat.rank()
                        && statement.flat().points().containsAll(flat.points()));
    }

    private Implied explain(Flat flat) {
        budget.check();
        Optional<List<Clause>> obvious = flat.points().size() == 1
                ? Optional.of(List.of())
                : covering(flat).findFirst().map(Statement::clauses);
        if (obvious.isPresent()) {
            return implied(flat, Implied.Basis.DERIVED, obvious.get(), true);
        }
        return leastOf(flat, clauses -> derives(clauses, flat))
                .map(clauses -> implied(flat, Implied.Basis.DERIVED, clauses, false))
                .orElseGet(() -> implied(
                        flat,
                        Implied.Basis.WITNESSED,
                        leastOf(flat, clauses -> shows(clauses, flat))
                                .or(() -> rings(flat).reduce((inner, outer) -> outer))
                                .orElseThrow(),
                        false));
    }

    private Implied implied(Flat flat, Implied.Basis basis, List<Clause> clauses, boolean isObvious) {
        Incidence incidence = sketch.points().named(flat);
        Set<String> used = new HashSet<>(incidence.points());
        clauses.forEach(clause -> used.addAll(clause.points()));
        List<String> constraints = Stream.concat(
                        clauses.stream().map(Clause::constraint), sketch.points().tiesAmong(used).stream())
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        List<String> contradicted = sketch.separations().among(flat.points()).stream()
                .filter(spread -> spread.rank() > flat.rank())
                .map(Spread::constraints)
                .filter(causes -> !causes.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
        String explanation = Sentences.ofImplied(incidence, constraints, contradicted);
        return new Implied(incidence, basis, constraints, isObvious, contradicted, explanation);
    }

    /** Ever wider sets of clauses round a flat, so that a large sketch is explained by looking at little of it. */
    private Stream<List<Clause>> rings(Flat flat) {
        Stream<PointSet> reaches = Stream.iterate(flat.points(), reached -> !reached.isEmpty(), reached -> {
            PointSet grown =
                    PointSet.of(Statement.pointsOf(sharing(1, reached))).union(reached);
            return grown.equals(reached) || grown.size() > Piece.MOST_POINTS ? PointSet.EMPTY : grown;
        });
        return Stream.concat(Stream.of(sharing(2, flat.points())), reaches.map(reached -> sharing(1, reached)))
                .map(ring -> ring.stream()
                        .flatMap(statement -> statement.clauses().stream())
                        .toList());
    }

    private List<Statement> sharing(int count, PointSet points) {
        budget.check();
        return statements.stream()
                .filter(statement ->
                        statement.points().stream().filter(points::contains).count() >= count)
                .toList();
    }

    /** Within the first ring that is enough, clauses that are enough and of which none can be left out. */
    private Optional<List<Clause>> leastOf(Flat flat, Predicate<List<Clause>> isEnough) {
        return rings(flat).filter(isEnough).findFirst().map(ring -> {
            List<Clause> kept = new ArrayList<>(ring);
            for (int i = kept.size() - 1; i >= 0; i--) {
                Clause clause = kept.remove(i);
                if (clause.constraint().isEmpty() || !isEnough.test(kept)) {
                    kept.add(i, clause);
                }
            }
            return kept;
        });
    }

    /** Whether the axioms give the flat, when points may be taken to be as independent as the witness shows them. */
    private boolean derives(List<Clause> clauses, Flat flat) {
        Piece piece = pieceOf(clauses, flat);
        Flat wanted = piece.enter(flat);
        RankBounds bounds = piece.bounds(points -> witness.leastRank(piece.leave(points)));
        List<Flat> before = List.of();
        while (bounds != null && !bounds.flats().equals(before) && !bounds.implies(wanted)) {
            Ceiling.charge(bounds, budget);
            before = bounds.flats();
            bounds = bounds.with(bounds.planesOfMeetingLines(bounds.flats()));
        }
        budget.check();
        return bounds != null && bounds.implies(wanted);
    }

    private boolean shows(List<Clause> clauses, Flat flat) {
        Piece piece = pieceOf(clauses, flat);
        return piece.drawing().length <= Piece.MOST_POINTS
                && GeneralPosition.of(piece, random, budget)
                        .filter(family -> family.witness().shows(piece.enter(flat)))
                        .isPresent();
    }

    private Piece pieceOf(List<Clause> clauses, Flat flat) {
        return sketch.bare(sketch.statementsOf(clauses), flat.points());
    }
}
