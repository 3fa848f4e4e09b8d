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
