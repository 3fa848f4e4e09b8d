package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** A carrier with two sides: a curve in the plane, or a surface in space. */
public interface Boundary extends Carrier {
    /** Positive on the positive side. Exact for a {@link Cyclic}; for others, right to first order. */
    Scalar signedDistance(Point point);

    /** At a point on it, a normal of any length towards the positive side. */
    Vector normalAt(Point point);

    /** At a point on it, positive where it bends towards the positive side. */
    Scalar curvatureAt(Point point);

    @Override
    default List<Scalar> offsets(Point point) {
        return List.of(signedDistance(point));
    }
}
