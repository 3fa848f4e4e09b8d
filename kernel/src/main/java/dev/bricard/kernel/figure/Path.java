package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Vector;

/** A curve in space, which has a direction but no sides. */
public interface Path extends Carrier {
    /** At a point on it, the way it runs, of any length. */
    Vector headingAt(Point point);
}
