package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Narrowing;
import java.util.ArrayList;
import java.util.List;

/** A box, and a formula for the set within it. */
public record Patch(Box box, Formula formula) {
    private static final int MOST_AXES_AT_ONCE = 3;

    public boolean isInside() {
        return formula == Constant.TRUE;
    }

    public boolean isOutside() {
        return formula == Constant.FALSE;
    }

    /** Encloses the share of the box that the set fills, once the patch is narrowed. */
    public Interval filled() {
        return Share.of(formula, box.dimension()).fraction();
    }

    public Patch narrowed(Narrowing narrowing) {
        return part(box, narrowing);
    }

    /** The patch for a box within this one. */
    public Patch part(Box inner, Narrowing narrowing) {
        return new Patch(inner, narrowing.narrow(formula, inner));
    }

    /** Those of {@code axes} to halve next: the ones longer than {@code finest}, and about as long as any. */
    public long longAxes(long axes, double finest) {
        double longest = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            longest = Variables.has(axes, axis) && box.canSplit(axis) ? Math.max(longest, box.width(axis)) : longest;
        }
        long chosen = 0;
        for (int axis = 0; axis < box.dimension() && Long.bitCount(chosen) < MOST_AXES_AT_ONCE; axis++) {
            if (Variables.has(axes, axis) && box.width(axis) > Math.max(finest, 0.7 * longest) && box.canSplit(axis)) {
                chosen |= Variables.only(axis);
            }
        }
        return chosen;
    }

    /** The parts, from halving each of the axes, that are not proved to be outside. */
    public List<Patch> split(long axes, Narrowing narrowing) {
        List<Patch> parts = new ArrayList<>();
        split(box, axes, narrowing, parts);
        return parts;
    }

    private void split(Box piece, long axes, Narrowing narrowing, List<Patch> parts) {
        if (axes != 0) {
            for (Box half : piece.halves(Long.numberOfTrailingZeros(axes))) {
                split(half, axes & (axes - 1), narrowing, parts);
            }
            return;
        }
        Patch part = part(piece, narrowing);
        if (!part.isOutside()) {
            parts.add(part);
        }
    }

    /** An estimate of the memory that it holds, in bytes. */
    public long footprint() {
        return 64 + 16L * box.dimension() + formula.footprint();
    }

    static long footprint(List<Patch> patches) {
        return patches.stream().mapToLong(Patch::footprint).sum();
    }
}
