package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/** A boundary of constant curvature: a line, circle, bend, plane or sphere. */
public interface Cyclic extends Boundary {
    LieSphere lie();

    @Override
    default Scalar signedDistance(Point point) {
        return lie().distanceTo(point.at());
    }

    @Override
    default Vector normalAt(Point point) {
        return lie().centeredAt(point.at()).normal();
    }

    @Override
    default Scalar curvatureAt(Point point) {
        return lie().curvature();
    }
}
