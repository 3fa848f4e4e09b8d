package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/** A straight stroke, in the plane or in space. */
public sealed interface Segment extends Stroke permits Line, SpaceLine {
    /** From start to end. */
    Vector chord();

    /** The chord, at length 1. */
    Vector along();

    default Point middle() {
        return Point.unnamed(start().at().plus(end().at()).times(0.5));
    }

    @Override
    default Scalar lens() {
        return Scalar.ZERO;
    }

    @Override
    default Scalar fromMiddle(Point point) {
        return along().dot(middle().to(point)).over(length());
    }
}
