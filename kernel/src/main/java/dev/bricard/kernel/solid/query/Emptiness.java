package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Conjunction;
import dev.bricard.kernel.solid.local.Conjunction.Deepest;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Whether a set has any points.
 *
 * @param witness a box wholly inside the set, if it is not empty
 * @param undecided an upper bound on the set's volume, if the verdict is unknown
 */
public record Emptiness(Verdict verdict, Optional<Box> witness, double undecided, Ending ending) {
    public enum Verdict {
        EMPTY,
        NOT_EMPTY,
        UNKNOWN
    }

    /** The next level holds about this many times the memory of the last. */
    private static final int GROWTH = 6;

    /** Searches breadth first, so that a large witness is found before a small one. */
    public static Emptiness of(Patch whole, double finest, Effort effort, Progress<Emptiness> progress) {
        List<Patch> open = List.of(whole);
        try {
            open = effort.map(open, (narrowing, patch) -> patch.narrowed(narrowing)).stream()
                    .filter(patch -> !patch.isOutside())
                    .toList();
            double levels = Math.max(1, Math.log(whole.box().longestSide() / finest) / Math.log(2));
            for (int level = 0; !open.isEmpty(); level++) {
                Optional<Box> witness = effort.map(open, Emptiness::witness).stream()
                        .flatMap(Optional::stream)
                        .max(Comparator.comparingDouble(box -> box.volume().lo()));
                if (witness.isPresent()) {
                    return new Emptiness(Verdict.NOT_EMPTY, witness, 0, Ending.FINISHED);
                }
                if (open.stream().allMatch(patch -> axes(patch, finest) == 0)) {
                    return unknown(open, Ending.FINISHED);
                }
                if (GROWTH * Patch.footprint(open) > effort.memoryBytes()) {
                    return unknown(open, Ending.MEMORY_LIMIT);
                }
                progress.report(Math.min(1, level / levels), unknown(open, Ending.FINISHED));
                open = effort.map(open, (narrowing, patch) -> refined(patch, finest, narrowing)).stream()
                        .flatMap(List::stream)
                        .toList();
            }
            return new Emptiness(Verdict.EMPTY, Optional.empty(), 0, Ending.FINISHED);
        } catch (BudgetExhausted exhausted) {
            return unknown(open, Ending.of(exhausted));
        }
    }

    private static List<Patch> refined(Patch patch, double finest, Narrowing narrowing) {
        long axes = axes(patch, finest);
        return axes == 0 ? List.of(patch) : patch.split(axes, narrowing);
    }

    private static long axes(Patch patch, double finest) {
        return patch.longAxes(patch.formula().variables(), finest);
    }

    /** The patch itself, or a small box where its planes leave most room: a thin sheet is found without splitting. */
    private static Optional<Box> witness(Narrowing narrowing, Patch patch) {
        if (patch.isInside()) {
            return Optional.of(patch.box());
        }
        Conjunction rows = Conjunction.of(patch.formula());
        Box box = patch.box();
        Deepest deepest = rows.deepest(Variables.list(Variables.first(box.dimension())));
        double room = rows.inequalities().isEmpty() ? 0 : 1;
        for (Linear row : rows.inequalities()) {
            double height = row.ceiling();
            for (int axis = 0; axis < box.dimension(); axis++) {
                height += row.slope(axis) * deepest.point().get(axis);
            }
            room = Math.min(room, -height / (2 * row.reach()));
        }
        if (!(room > 0)) {
            return Optional.empty();
        }
        double radius = room;
        Box candidate = box.intersect(Box.of(
                box.dimension(),
                axis -> Interval.around(
                        box.mid(axis) + deepest.point().get(axis) * box.width(axis) / 2,
                        radius * box.width(axis) / 2)));
        return Optional.of(candidate)
                .filter(c -> !c.isEmpty() && patch.part(c, narrowing).isInside());
    }

    private static Emptiness unknown(List<Patch> open, Ending ending) {
        Interval volume = open.stream().map(patch -> patch.box().volume()).reduce(Interval.ZERO, Interval::plus);
        return new Emptiness(Verdict.UNKNOWN, Optional.empty(), volume.hi(), ending);
    }
}
