package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Looks for the degenerate positions near a drawing, by taking only the exceptions that it nearly meets. */
final class Lookout {
    /** A figure is near a position if it misses it by less than this share of the size of the block. */
    private static final double NEAR = 0.01;

    private final Incidences sketch;
    private final List<Statement> block;
    private final Piece piece;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(Degeneracies.DEFAULT_SEED);

    private Lookout(Incidences sketch, List<Statement> block, Budget budget) {
        this.sketch = sketch;
        this.block = block;
        this.piece = sketch.piece(block);
        this.budget = budget;
    }

    /** Those of the blocks that are seen to before the budget runs out. */
    static Outlook of(Incidences sketch, Budget budget) {
        if (sketch.clauses().size() < 2) {
            return Outlook.CLEAR;
        }
        List<List<Statement>> blocks = new Layout(sketch, sketch.statements())
                .blocks().stream()
                        .filter(block -> block.size() > 1 && Piece.fits(block))
                        .toList();
        if (blocks.isEmpty() && !sketch.hasReadSeparations()) {
            return Outlook.CLEAR;
        }
        List<Warning> warnings = new ArrayList<>();
        try {
            blocks.forEach(block -> new Lookout(sketch, block, budget).look(warnings));
        } catch (BudgetExhausted exhausted) {
            // What was found until then is worth a warning all the same.
        }
        return new Outlook(warnings, false);
    }

    private void look(List<Warning> warnings) {
        RankBounds stated = piece.bounds();
        if (stated == null) {
            return;
        }
        // Far from every exception, the drawing can be in one family alone.
        List<Flat> met =
                Plan.direct(stated, budget).exceptions().filter(this::isNear).toList();
        Family general =
                met.isEmpty() ? null : GeneralPosition.of(piece, random, budget).orElse(null);
        if (general == null) {
            return;
        }
        int before = warnings.size();
        Search search = new Search(piece, general, this::isNear, random, budget);
        try {
            search.run(fraction -> {});
        } finally {
            search.positions().stream()
                    .filter(position -> piece.gap(position.flats()) <= NEAR)
                    .map(this::warn)
                    .forEach(warnings::add);
        }
        if (warnings.size() == before && piece.gap(stated.flats()) <= Piece.EXACT) {
            evasion(met).ifPresent(warnings::add);
        }
    }

    /** A solver meets dimensions that contradict a theorem by falling into one of its exceptions. */
    private Optional<Warning> evasion(List<Flat> met) {
        List<Flat> exact = met.stream()
                .filter(flat -> piece.gap(flat) <= Piece.EXACT)
                .distinct()
                .sorted()
                .toList();
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        List<Incidence> flats = named(piece.essential(exact, List.of()));
        return GeneralPosition.theorems(sketch.bare(block, PointSet.EMPTY), random, budget).stream()
                .filter(theorem -> !isNear(theorem))
                .findFirst()
                .map(theorem -> new Warning(flats, 0, 0, Sentences.ofEvasion(flats, named(List.of(theorem)))));
    }

    private boolean isNear(Flat flat) {
        return piece.gap(flat) <= NEAR;
    }

    private Warning warn(Position position) {
        double gap = piece.gap(position.flats());
        String explanation =
                Sentences.ofWarning(named(position.essence()), position.extraFreedom(), gap <= Piece.EXACT);
        return new Warning(named(position.flats()), position.extraFreedom(), gap <= Piece.EXACT ? 0 : gap, explanation);
    }

    private List<Incidence> named(List<Flat> flats) {
        return flats.stream().map(piece::leave).map(sketch.points()::named).toList();
    }
}
