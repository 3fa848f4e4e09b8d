package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Patch;
import java.util.Optional;

/** What is proved of the part of the set in one closed box. */
enum Shape {
    EMPTY,
    CONTRACTIBLE,
    UNKNOWN;

    private static final int SAMPLES = 4;

    /** Retracts a narrowed patch onto a face for as long as it can, and else looks for a star. */
    static Shape of(Patch patch, Narrowing narrowing) {
        if (patch.isInside() || patch.isOutside()) {
            return patch.isInside() ? CONTRACTIBLE : EMPTY;
        }
        Shape retracted = retract(patch, narrowing)
                .map(face -> of(patch.part(face, narrowing), narrowing))
                .orElse(UNKNOWN);
        return retracted == UNKNOWN && new StarTest(patch, narrowing).passes() ? CONTRACTIBLE : retracted;
    }

    /**
     * For an estimate, where no proof was found: what a few points of the box agree on. So a seam between two parts
     * counts as solid, and a skin between two hollows as nothing. A thin gap or wall that the planes show is kept in doubt.
     */
    static Shape guess(Patch patch, Narrowing narrowing) {
        Box box = patch.box();
        Shape common = UNKNOWN;
        for (int i = 1; i <= SAMPLES; i++) {
            int sample = i;
            Box point = Box.of(
                    box.dimension(),
                    axis -> Interval.of(Math.min(
                            box.hi(axis), box.lo(axis) + box.width(axis) * (sample * Math.sqrt(axis + 0.4) % 1))));
            Patch there = patch.part(point, narrowing);
            Shape shape = there.isInside() ? CONTRACTIBLE : there.isOutside() ? EMPTY : UNKNOWN;
            if (shape == UNKNOWN || (i > 1 && shape != common)) {
                return UNKNOWN;
            }
            common = shape;
        }
        return patch.filled().contains(common == EMPTY ? 0 : 1) ? common : UNKNOWN;
    }

    private static Optional<Box> retract(Patch patch, Narrowing narrowing) {
        Box box = patch.box();
        for (int axis : Variables.list(patch.formula().variables())) {
            for (int sign = -1; sign <= 1 && box.width(axis) > 0; sign += 2) {
                if (Monotony.holds(patch, axis, sign, narrowing)) {
                    return Optional.of(box.with(axis, Interval.of(sign > 0 ? box.hi(axis) : box.lo(axis))));
                }
            }
        }
        return Optional.empty();
    }
}
