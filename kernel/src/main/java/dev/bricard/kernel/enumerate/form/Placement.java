package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a rigid piece is: the image of its own origin and axes. The third axis is the cross product of the others, so
 * a piece never turns into its mirror image.
 */
record Placement(Triple origin, List<Triple> axes) {
    /**
     * New unknowns, with the equations that keep the axes orthonormal.
     *
     * @param drawnAxes three, of which the piece uses only the first {@code rank}
     */
    static Placement unknown(Draft draft, Vec3 drawnOrigin, List<Vec3> drawnAxes, int rank) {
        Triple origin = draft.unknown(Unknown.Role.POSE, drawnOrigin, draft.dimension);
        List<Triple> axes = new ArrayList<>();
        for (int i = 0; i < Math.min(rank, draft.dimension - 1); i++) {
            Triple axis = draft.unknown(Unknown.Role.POSE, drawnAxes.get(i), draft.dimension);
            draft.zero(axis.squared().minus(Formula.ONE));
            axes.forEach(other -> draft.zero(axis.dot(other)));
            axes.add(axis);
        }
        if (rank == draft.dimension) {
            axes.add(
                    draft.isFlat()
                            ? axes.get(0).left()
                            : draft.name(Unknown.Role.POSE, axes.get(0).cross(axes.get(1))));
        }
        return new Placement(origin, axes);
    }

    /** The axes of a figure whose first vector runs along the first axis, and whose second lies beside it. */
    static List<Vec3> axesThrough(int dimension, Vec3 first, Vec3 second) {
        return Frame.axesThrough(first, dimension == 2 ? Vec3.Z.cross(first) : second);
    }

    Triple direction(Triple local) {
        Triple sum = Triple.ZERO;
        for (int i = 0; i < axes.size(); i++) {
            sum = sum.plus(axes.get(i).times(local.get(i)));
        }
        return sum;
    }

    Triple place(Triple local) {
        return origin.plus(direction(local));
    }
}
