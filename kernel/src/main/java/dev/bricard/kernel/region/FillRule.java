package dev.bricard.kernel.region;

/** Which places a set of rings encloses. */
public enum FillRule {
    /** Those that it winds round an odd number of times. */
    EVEN_ODD,
    /** Those that it winds round at all, counting clockwise against counter-clockwise. */
    NON_ZERO;

    boolean fills(int winding) {
        return this == EVEN_ODD ? (winding & 1) != 0 : winding != 0;
    }
}
