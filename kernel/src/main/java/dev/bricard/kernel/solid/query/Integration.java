package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Encloses volume and centroid. Space is cut into a few hundred patches, and each is walked depth first, in passes of
 * growing fineness. So the memory needed does not grow, and the last finished pass over each patch is always an answer.
 */
final class Integration {
    private static final int PATCHES = 200;
    private static final int BATCH = 32;
    private static final double COARSEST_STEP = 64;
    private static final int RESOLUTION_STEP = 4;
    /** A set that still shows no volume in so many boxes may have none, and then no tolerance can be reached. */
    private static final long HOPELESS_BOXES = 1 << 19;

    /** A pass splits each box that has a side above {@code finest} and leaves more volume than {@code doubt} open. */
    private record Pass(double finest, double doubt) {}

    private final Patch whole;
    private final Precision precision;
    private final Effort effort;
    private final Progress<Tally> progress;
    private final Box origin;
    private final double size;
    private final List<Patch> patches = new ArrayList<>();
    private final List<Tally> tallies = new ArrayList<>();
    private double done;

    /** The centroid's tolerance is taken against the size of {@code span}. Without that, only the volume counts. */
    Integration(Patch whole, Optional<Box> span, Precision precision, Effort effort, Progress<Tally> progress) {
        this.whole = whole;
        this.precision = precision;
        this.effort = effort;
        this.progress = progress;
        Box extent = span.orElse(whole.box());
        this.origin = Box.of(extent.dimension(), axis -> Interval.of(extent.mid(axis)));
        this.size = span.map(Box::longestSide).orElse(Double.POSITIVE_INFINITY);
        keep(List.of(whole));
    }

    Ending run() {
        try {
            divide();
            return precision.tolerance() > 0 ? toTolerance() : toResolution();
        } catch (BudgetExhausted exhausted) {
            return Ending.of(exhausted);
        }
    }

    Tally total() {
        Tally total = new Tally(origin);
        tallies.forEach(total::add);
        return total;
    }

    private void divide() {
        keep(effort.map(patches, (narrowing, patch) -> patch.narrowed(narrowing)));
        while (patches.size() < PATCHES && total().worstOpen() > 0 && shortfall() > 1) {
            List<List<Patch>> parts = effort.map(patches, (narrowing, patch) -> {
                long axes = patch.longAxes(share(patch).unsettled(), finest());
                return axes == 0 ? List.of(patch) : patch.split(axes, narrowing);
            });
            keep(parts.stream().flatMap(List::stream).toList());
        }
    }

    private void keep(List<Patch> cut) {
        patches.clear();
        tallies.clear();
        for (Patch patch : cut) {
            patches.add(patch);
            tallies.add(tally(patch, new Pass(finest(), Double.POSITIVE_INFINITY), new Narrowing(effort.budget())));
        }
    }

    private Ending toResolution() {
        double side = finest();
        while (side * RESOLUTION_STEP * PATCHES < whole.box().longestSide() * RESOLUTION_STEP) {
            side *= RESOLUTION_STEP;
        }
        for (; side >= finest(); side /= RESOLUTION_STEP) {
            sweep(new Pass(side, 0), Math.pow(finest() / side, Math.max(1, dimension() - 1)));
        }
        return Ending.FINISHED;
    }

    /** On a smooth surface the whole doubt goes as the power 2 / (d + 1) of that of one box, which sets each step. */
    private Ending toTolerance() {
        for (double shortfall = shortfall(); shortfall > 1; shortfall = shortfall()) {
            Tally total = total();
            if (total.worstOpen() == 0) {
                break;
            }
            if (total.volume().lo() == 0 && total.boxes() > HOPELESS_BOXES) {
                return Ending.WORK_LIMIT;
            }
            double wanted = Math.pow(1.2 * shortfall, (dimension() + 1) / 2.0);
            double step = Math.max(2, wanted < 2 * COARSEST_STEP ? wanted : Math.min(COARSEST_STEP, wanted / 16));
            double share = Math.pow(Math.min(1, step / wanted), (dimension() - 1.0) / (dimension() + 1));
            sweep(new Pass(finest(), total.worstOpen() / step), Math.min(share, (1 + done) / 2));
        }
        return Ending.FINISHED;
    }

    /** How many times wider than the tolerance the widest enclosure is. */
    private double shortfall() {
        Tally total = total();
        double width = total.centroid()
                .map(centroid ->
                        Math.max(total.volume().width() / total.volume().lo(), centroid.longestSide() / size))
                .orElse(Double.POSITIVE_INFINITY);
        return precision.tolerance() > 0 ? width / precision.tolerance() : Double.POSITIVE_INFINITY;
    }

    private void sweep(Pass pass, double doneAfter) {
        double doneBefore = done;
        for (int start = 0; start < patches.size(); start += BATCH) {
            int end = Math.min(start + BATCH, patches.size());
            List<Tally> finer = effort.map(
                    IntStream.range(start, end).boxed().toList(),
                    (narrowing, i) -> tallies.get(i).worstOpen() > pass.doubt
                            ? tally(patches.get(i), pass, narrowing)
                            : tallies.get(i));
            for (int i = start; i < end; i++) {
                tallies.set(i, finer.get(i - start));
            }
            done = Math.max(done, doneBefore + (doneAfter - doneBefore) * end / patches.size());
            progress.report(done, total());
        }
    }

    private Tally tally(Patch patch, Pass pass, Narrowing narrowing) {
        Tally tally = new Tally(origin);
        descend(patch, pass, narrowing, tally);
        return tally;
    }

    private void descend(Patch patch, Pass pass, Narrowing narrowing, Tally tally) {
        Share share = share(patch);
        boolean open = patch.longAxes(share.unsettled(), finest()) != 0;
        double doubt = open ? doubt(patch.box(), share) : 0;
        long axes = doubt > pass.doubt ? patch.longAxes(share.unsettled(), pass.finest) : 0;
        if (axes == 0) {
            tally.add(patch.box(), share, doubt);
        } else {
            for (Patch part : patch.split(axes, narrowing)) {
                descend(part, pass, narrowing, tally);
            }
        }
    }

    /** The volume in doubt, with a doubt about the centroid counted as the volume that would move it as far. */
    private double doubt(Box box, Share share) {
        double volume = 1;
        double shift = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            volume *= box.width(axis);
            shift = Math.max(shift, share.moments().width(axis) * box.width(axis) / (2 * size));
        }
        return volume * (share.fraction().width() + shift);
    }

    private Share share(Patch patch) {
        return Share.of(patch.formula(), dimension());
    }

    private double finest() {
        return precision.finest(whole.box());
    }

    private int dimension() {
        return origin.dimension();
    }
}
