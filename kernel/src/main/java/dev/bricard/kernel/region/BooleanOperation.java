package dev.bricard.kernel.region;

/** How two regions combine. */
public enum BooleanOperation {
    INTERSECTION,
    UNION,
    /** The first less the second. */
    DIFFERENCE,
    XOR;

    boolean keeps(boolean inFirst, boolean inSecond) {
        return switch (this) {
            case INTERSECTION -> inFirst && inSecond;
            case UNION -> inFirst || inSecond;
            case DIFFERENCE -> inFirst && !inSecond;
            case XOR -> inFirst != inSecond;
        };
    }
}
