package dev.bricard.kernel.region;

/** Which places a set of rings encloses. */
public enum FillRule {
    /** Those that it winds round an odd number of times. */
    EVEN_ODD,
    /** Those that it winds round at all, counting clockwise against counter-clockwise. */
    NON_ZERO,
    /** Those that it winds round more often counter-clockwise than clockwise. */
    POSITIVE;

    boolean fills(int winding) {
        return switch (this) {
            case EVEN_ODD -> (winding & 1) != 0;
            case NON_ZERO -> winding != 0;
            case POSITIVE -> winding > 0;
        };
    }
}
