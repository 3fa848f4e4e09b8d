package dev.bricard.kernel.solid.query;

import static dev.bricard.kernel.solid.formula.Formula.Constant.TRUE;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.List;

/** Boxes that do not overlap and together hold the set: some wholly inside it, and some that may meet its boundary. */
public record Cover(Box bounds, List<Box> inside, List<Box> boundary, Ending ending) {
    /** Without a resolution, the boundary of a set that fills its bounds gets about this many boxes. */
    private static final double DEFAULT_BOXES = 1 << 12;

    private static final int MOST_BOXES_ACROSS = 256;
    private static final int GROWTH = 6;

    /** Reports the volume of the inside boxes and of all boxes, level by level. */
    public static Cover of(Patch whole, Precision precision, Effort effort, Progress<Interval> progress) {
        Box bounds = whole.box();
        long axes = Variables.first(bounds.dimension());
        double across = Math.min(MOST_BOXES_ACROSS, Math.pow(DEFAULT_BOXES, 1.0 / (bounds.dimension() - 1)));
        double finest = precision.equals(Precision.DEFAULT) ? bounds.longestSide() / across : precision.finest(bounds);
        List<Box> inside = new ArrayList<>();
        List<Patch> open = List.of(whole);
        Ending ending = Ending.FINISHED;
        try {
            do {
                if (GROWTH * Patch.footprint(open) + inside.size() * new Patch(bounds, TRUE).footprint()
                        > effort.memoryBytes()) {
                    ending = Ending.MEMORY_LIMIT;
                    break;
                }
                List<Patch> next = new ArrayList<>();
                for (List<Patch> parts :
                        effort.map(open, (narrowing, patch) -> patch.split(patch.longAxes(axes, finest), narrowing))) {
                    parts.stream().filter(Patch::isInside).forEach(part -> inside.add(part.box()));
                    parts.stream().filter(part -> !part.isInside()).forEach(next::add);
                }
                open = next;
                Interval volume = new Cover(bounds, inside, boxes(open), ending).volume();
                double side = open.isEmpty() ? finest : open.get(0).box().longestSide();
                progress.report(Math.min(1, Math.pow(finest / side, bounds.dimension() - 1)), volume);
                if (volume.width() <= precision.tolerance() * volume.lo()) {
                    break;
                }
            } while (open.stream().anyMatch(patch -> patch.longAxes(axes, finest) != 0));
        } catch (BudgetExhausted exhausted) {
            ending = Ending.of(exhausted);
        }
        return new Cover(bounds, List.copyOf(inside), boxes(open), ending);
    }

    /** From the volume of the inside boxes to that of all. */
    public Interval volume() {
        Interval inner = total(inside);
        return new Interval(Math.max(0, inner.lo()), inner.plus(total(boundary)).hi());
    }

    private static Interval total(List<Box> boxes) {
        return boxes.stream().map(Box::volume).reduce(Interval.ZERO, Interval::plus);
    }

    private static List<Box> boxes(List<Patch> patches) {
        return patches.stream().map(Patch::box).toList();
    }
}
