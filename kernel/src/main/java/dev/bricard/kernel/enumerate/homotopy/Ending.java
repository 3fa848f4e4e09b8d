package dev.bricard.kernel.enumerate.homotopy;

/** How a path ended. */
public enum Ending {
    /** At a simple root. */
    REGULAR,
    /** At an isolated root that other paths reach too. */
    MULTIPLE,
    /** On a curve or surface of roots. */
    CONTINUUM,
    /** At infinity. */
    INFINITE,
    /** For no reason that is understood, so that a root may be missing. */
    LOST
}
