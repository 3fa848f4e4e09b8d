package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes random figures of a piece: by construction where the plan allows it, and else by Newton's method. */
final class Witnesses {
    /** How far a start strays from the drawing, in a figure of size 1. */
    private static final double STRAY = 0.15;

    private static final double NUDGE = 0.02;
    private static final double COMFORTABLE_REACH = 2;
    private static final int CONSTRUCTIONS = 12;
    private static final int SAMPLES = 8;

    private final Piece piece;
    private final SplittableRandom random;
    private final Budget budget;

    /** @param isSampled whether the plan may hold families that were missed */
    record Catch(List<Family> families, boolean isSampled) {
        static final Catch NOTHING = new Catch(List.of(), false);
    }

    Witnesses(Piece piece, SplittableRandom random, Budget budget) {
        this.piece = piece;
        this.random = random;
        this.budget = budget;
    }

    /**
     * The families of a finished plan that have at least some freedom.
     *
     * @param whole every flat that the plan's figures must meet
     */
    Catch of(Plan plan, RankBounds whole, int wanted) {
        Construction first = construct(plan);
        return switch (first.outcome()) {
            case VOID -> Catch.NOTHING;
            case EXACT -> {
                Witness witness = new Witness(
                        piece.dimension(), first.figure(), construct(plan).figure());
                yield piece.allows(witness)
                        ? new Catch(List.of(new Family(witness, witness.flats(budget), plan.freedom())), false)
                        : Catch.NOTHING;
            }
            case STRAINED -> plan.freedom() > wanted ? new Catch(sample(plan, whole, wanted), true) : Catch.NOTHING;
        };
    }

    /** The family that the drawing settles into. */
    Optional<Family> nearDrawing(RankBounds whole) {
        return settle(whole, stray(piece.drawing(), NUDGE));
    }

    private List<Family> sample(Plan plan, RankBounds whole, int wanted) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> i % 2 == 0 ? construct(plan).figure() : stray(piece.drawing(), i * STRAY))
                .flatMap(start -> settle(whole, start).stream())
                .filter(family -> family.freedom() >= wanted)
                .toList();
    }

    /** The control is the first figure, nudged and settled again. A singular figure would not stay the same kind. */
    private Optional<Family> settle(RankBounds whole, Vec3[] start) {
        int dimension = piece.dimension();
        return Tangent.settle(dimension, whole.flats(), start, budget)
                .flatMap(shown -> Tangent.settle(dimension, whole.flats(), stray(shown, NUDGE), budget)
                        .map(control -> new Witness(dimension, shown, control)))
                .filter(piece::allows)
                .flatMap(witness -> {
                    List<Flat> flats = witness.flats(budget);
                    int freedom = Tangent.freedom(dimension, flats, witness.shown(), budget);
                    boolean isRegular = freedom == Tangent.freedom(dimension, flats, witness.control(), budget)
                            && flats.equals(new Witness(dimension, witness.shown(), witness.shown()).flats(budget));
                    return isRegular ? Optional.of(new Family(witness, flats, freedom)) : Optional.empty();
                });
    }

    /** The most compact of a few attempts, each farther from the drawing. */
    private Construction construct(Plan plan) {
        Construction best = new Construction(plan, stray(piece.drawing(), STRAY));
        for (int attempt = 1; attempt < CONSTRUCTIONS && best.reach() > COMFORTABLE_REACH; attempt++) {
            Construction next = new Construction(plan, stray(piece.drawing(), STRAY * (1 + attempt / 3.0)));
            best = next.reach() < best.reach() ? next : best;
        }
        return best;
    }

    private Vec3[] stray(Vec3[] figure, double distance) {
        return stray(figure, distance, piece.dimension(), random);
    }

    /** Each coordinate moved at random, by up to a distance. */
    static Vec3[] stray(Vec3[] figure, double distance, int dimension, SplittableRandom random) {
        return Arrays.stream(figure)
                .map(at -> at.plus(new Vec3(
                        random.nextDouble(-distance, distance),
                        random.nextDouble(-distance, distance),
                        dimension == 3 ? random.nextDouble(-distance, distance) : 0)))
                .toArray(Vec3[]::new);
    }
}
