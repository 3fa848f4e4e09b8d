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

    private final Piece piece;
    private final Points points;
    private final Budget budget;

    private Lookout(Piece piece, Points points, Budget budget) {
        this.piece = piece;
        this.points = points;
        this.budget = budget;
    }

    /** Those that are found before the budget runs out. */
    static List<Warning> warnings(Incidences sketch, Budget budget) {
        List<Warning> warnings = new ArrayList<>();
        if (sketch.clauses().size() < 2) {
            return warnings;
        }
        for (List<Statement> block : new Layout(sketch, sketch.statements()).blocks()) {
            if (block.size() > 1 && Piece.fits(block) && budget.stop().isEmpty()) {
                warnings.addAll(new Lookout(sketch.piece(block), sketch.points(), budget).look());
            }
        }
        return warnings;
    }

    private List<Warning> look() {
        SplittableRandom random = new SplittableRandom(Degeneracies.DEFAULT_SEED);
        Search search = null;
        try {
            Optional<Family> general = isPlain() ? Optional.empty() : GeneralPosition.of(piece, random, budget);
            if (general.isPresent()) {
                search = new Search(piece, general.get(), this::isNear, random, budget);
                search.run(fraction -> {});
            }
        } catch (BudgetExhausted exhausted) {
            // What was found until then is worth a warning all the same.
        }
        return search == null
                ? List.of()
                : search.positions().stream()
                        .filter(position -> piece.gap(position.flats()) <= NEAR)
                        .map(this::warn)
                        .toList();
    }

    /** Whether the drawing is in a family that needs no special position, and far from any other. */
    private boolean isPlain() {
        RankBounds stated = piece.bounds();
        return stated == null || Plan.direct(stated, budget).exceptions().noneMatch(this::isNear);
    }

    private boolean isNear(Flat flat) {
        return piece.gap(flat) <= NEAR;
    }

    private Warning warn(Position position) {
        double gap = piece.gap(position.flats());
        String explanation = Sentences.ofWarning(
                named(piece.essential(position.flats())), position.extraFreedom(), gap <= Piece.EXACT);
        return new Warning(named(position.flats()), position.extraFreedom(), gap <= Piece.EXACT ? 0 : gap, explanation);
    }

    private List<Incidence> named(List<Flat> flats) {
        return flats.stream().map(piece::leave).map(points::named).toList();
    }
}
