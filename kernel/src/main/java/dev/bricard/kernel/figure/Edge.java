package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;

/** A curve that an outline can be made of. One with no ends is an outline by itself. */
public interface Edge extends Carrier {
    Scalar length();

    /** In the plane, the area between it and its chord: positive where it runs to the right of that. */
    Scalar lens();

    /** Whether those two are sums over samples that were chosen for the drawing. */
    default boolean isFitted() {
        return false;
    }
}
