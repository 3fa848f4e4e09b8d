package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where each of some boxes lies. A point is a box with no size. Those that were not reached are unknown. */
public record Classification(List<Location> locations, Ending ending) {
    public enum Location {
        /** In the interior. */
        INSIDE,
        /** Clear of the set and its boundary. */
        OUTSIDE,
        /** Partly inside and partly outside. */
        CROSSING,
        /** On the boundary, or too near it to tell. */
        UNKNOWN
    }

    private static final int BATCH = 4096;
    private static final double FINEST_SHARE = 0x1p-12;
    private static final long MEMORY_FOR_ONE = 1 << 20;

    /** Reports the number of boxes that are done. */
    public static Classification of(Formula formula, List<Box> boxes, Effort effort, Progress<Integer> progress) {
        Effort forOne = new Effort(effort.budget(), Workers.callingThread(), MEMORY_FOR_ONE);
        List<Location> locations = new ArrayList<>();
        Ending ending = Ending.FINISHED;
        try {
            while (locations.size() < boxes.size()) {
                List<Box> batch = boxes.subList(locations.size(), Math.min(locations.size() + BATCH, boxes.size()));
                locations.addAll(
                        effort.map(batch, (narrowing, box) -> locate(new Patch(box, formula), narrowing, forOne)));
                progress.report((double) locations.size() / boxes.size(), locations.size());
            }
        } catch (BudgetExhausted exhausted) {
            ending = Ending.of(exhausted);
            locations.addAll(Collections.nCopies(boxes.size() - locations.size(), Location.UNKNOWN));
        }
        return new Classification(List.copyOf(locations), ending);
    }

    private static Location locate(Patch whole, Narrowing narrowing, Effort effort) {
        Patch patch = whole.narrowed(narrowing);
        if (patch.isInside() || patch.isOutside()) {
            return patch.isInside() ? Location.INSIDE : Location.OUTSIDE;
        }
        double finest = FINEST_SHARE * patch.box().longestSide();
        Verdict set = Emptiness.of(patch, finest, effort, Progress.ignored()).verdict();
        if (set == Verdict.EMPTY) {
            return Location.OUTSIDE;
        }
        Patch complement = new Patch(patch.box(), patch.formula().negate());
        Verdict rest = set == Verdict.NOT_EMPTY
                ? Emptiness.of(complement, finest, effort, Progress.ignored()).verdict()
                : set;
        if (rest == Verdict.UNKNOWN) {
            effort.budget().check();
            return Location.UNKNOWN;
        }
        return rest == Verdict.EMPTY ? Location.INSIDE : Location.CROSSING;
    }
}
