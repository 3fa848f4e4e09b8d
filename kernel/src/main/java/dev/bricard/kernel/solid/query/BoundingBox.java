package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.work.Progress;
import java.util.stream.IntStream;

/**
 * The least box round a set, caught between two: the set lies within the outer, and reaches every face of the inner.
 * Each face is found by bisection, asking whether anything lies beyond it.
 */
public record BoundingBox(Box inner, Box outer, Ending ending) {
    /** Where between the two faces to cut. A cut too near the truth is hard to decide, and then the other is not. */
    private static final double[] CUTS = {0.47, 0.79};

    private static final int SHARE_OF_MEMORY = 8;

    /** Closes the gaps, the widest first. A tolerance is relative to the longest side. */
    BoundingBox refined(Patch whole, Precision precision, Effort effort) {
        Effort modest = effort.withMemoryShare(SHARE_OF_MEMORY);
        int faces = 2 * inner.dimension();
        boolean[] stuck = new boolean[faces];
        BoundingBox best = new BoundingBox(inner, outer, Ending.FINISHED);
        while (true) {
            BoundingBox known = best;
            int face = IntStream.range(0, faces)
                    .filter(each -> !stuck[each])
                    .reduce((a, b) -> known.gap(a).width() >= known.gap(b).width() ? a : b)
                    .orElse(-1);
            double goal = Math.max(precision.finest(whole.box()), precision.tolerance() * best.inner.longestSide());
            if (face < 0 || best.gap(face).width() <= goal) {
                return best;
            }
            best = known.cut(face, whole, modest);
            stuck[face] = best.gap(face).equals(known.gap(face));
        }
    }

    /** Holds the least corner. */
    public Box min() {
        return Box.of(inner.dimension(), axis -> gap(2 * axis));
    }

    /** Holds the greatest corner. */
    public Box max() {
        return Box.of(inner.dimension(), axis -> gap(2 * axis + 1));
    }

    /** Face 2i is the lower end of axis i, and face 2i + 1 the upper. */
    private Interval gap(int face) {
        int axis = face / 2;
        return face % 2 == 0
                ? new Interval(outer.lo(axis), inner.lo(axis))
                : new Interval(inner.hi(axis), outer.hi(axis));
    }

    private BoundingBox cut(int face, Patch whole, Effort effort) {
        int axis = face / 2;
        Interval gap = gap(face);
        Ending failure = Ending.FINISHED;
        for (double share : CUTS) {
            double cut = gap.lo() + share * gap.width();
            Interval below = new Interval(outer.lo(axis), cut);
            Interval above = new Interval(cut, outer.hi(axis));
            Patch beyond = new Patch(outer.with(axis, face % 2 == 0 ? below : above), whole.formula());
            Emptiness found = Emptiness.of(beyond, gap.width() / 256, effort, Progress.ignored());
            if (found.verdict() == Verdict.EMPTY) {
                return new BoundingBox(inner, outer.with(axis, face % 2 == 0 ? above : below), ending);
            }
            if (found.witness().isPresent()) {
                return new BoundingBox(inner.hull(found.witness().get()), outer, ending);
            }
            failure = found.ending();
        }
        return new BoundingBox(inner, outer, ending.then(failure));
    }
}
