package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.interval.Interval;
import java.util.List;

/** What a root must pass to be a solution. */
public record Guard(Sense sense, List<Formula> parts) {
    /** Less than this, in a sketch scaled to about 1, is nothing. */
    public static final double NOTHING = 1e-9;

    public enum Sense {
        /** The parts are not all 0: a segment has not shrunk to a point. */
        APART,
        POSITIVE,
        NOT_NEGATIVE,
        /** Not negative, and at 0 the frame has lost its grip on the figure. */
        FRAME
    }

    /**
     * Whether values of the parts pass. Of a complex number and its negative, exactly one counts as positive, so roots
     * that differ only in such a sign are counted once.
     */
    public boolean admits(List<Complex> values) {
        if (values.stream().allMatch(value -> value.abs() <= NOTHING)) {
            return sense == Sense.NOT_NEGATIVE || sense == Sense.FRAME;
        }
        Complex value = values.get(0);
        return sense == Sense.APART || value.re() + 0.618 * value.im() > 0;
    }

    public boolean admitsAt(double[] point) {
        return admits(parts.stream().map(part -> Complex.of(part.at(point))).toList());
    }

    /** Whether no point of a box is on the wrong side, or for a sense that allows 0, farther from it than nothing. */
    public boolean holdsOver(Interval[] box) {
        return switch (sense) {
            case APART -> parts.stream().anyMatch(part -> part.over(box).mignitude() > 0);
            case POSITIVE -> parts.get(0).over(box).lo() > 0;
            case NOT_NEGATIVE, FRAME -> parts.get(0).over(box).lo() >= -NOTHING;
        };
    }
}
