package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses, from the likeliest and smallest on, at sets of constraints that hold a conflict. Each is made on demand. */
final class Suspects {
    private static final int FIRST_PREFIX = 4;

    private final Trial trial;
    private final Budget budget;
    private final List<Constraint> constraints;
    private final double[] farthest;
    private double @Nullable [] compromise;

    Suspects(Trial failed, Budget budget) {
        trial = failed;
        this.budget = budget;
        constraints = failed.system().part().constraints();
        farthest = failed.slots();
    }

    /** Each line of inquiry gives sets that may all be guilty. A later one is needed only if the earlier found nothing. */
    List<Supplier<List<List<Constraint>>>> inquiries() {
        return List.of(() -> stressed(trial.settler().drawing()), () -> stressed(compromise()), this::mostStrained);
    }

    boolean disagreeAsDrawn() {
        return !stressed(trial.settler().drawing()).isEmpty();
    }

    /** Where the errors are least. */
    private double[] compromise() {
        if (compromise == null) {
            compromise = farthest.clone();
            trial.settler().compromise(compromise);
        }
        return compromise;
    }

    private Linearization rowsAt(double[] slots) {
        return trial.settler().rowsAgainst(trial.stops().broken(slots));
    }

    /** The rows that depend on each other at some slots, and disagree. */
    private List<List<Constraint>> stressed(double[] slots) {
        Linearization rows = rowsAt(slots);
        if (!rows.evaluate(slots)) {
            return List.of();
        }
        rows.factorRevealingRank();
        Stresses stresses = new Stresses(rows, budget);
        return stresses.shortest().stream()
                .filter(stress -> stress.disagreement(rows) > trial.tolerance().length())
                .map(stress ->
                        stresses.owners(stress).stream().map(constraints::get).toList())
                .toList();
    }

    /** Ever more of the constraints, up to all, from the one that the compromise strains most. */
    private List<List<Constraint>> mostStrained() {
        Linearization rows = rowsAt(compromise());
        double[] strain = new double[constraints.size()];
        for (int row : trial.tolerance().unmet(rows, compromise())) {
            if (rows.row(row).owner() != Row.SHAPE) {
                strain[rows.row(row).owner()] += Math.abs(rows.error(row));
            }
        }
        int[] order = IntStream.range(0, strain.length)
                .filter(index -> constraints.get(index).binds())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -strain[index]))
                .mapToInt(index -> index)
                .toArray();
        return IntStream.iterate(
                        FIRST_PREFIX, size -> size == FIRST_PREFIX || size < 2 * order.length, size -> 2 * size)
                .mapToObj(size -> Arrays.stream(order)
                        .limit(size)
                        .sorted()
                        .mapToObj(constraints::get)
                        .toList())
                .toList();
    }
}
