package dev.bricard.kernel.enumerate.homotopy;

/** Why no isolated solution can be missing, from the strongest reason to the weakest. */
public enum Evidence {
    /** Every step was an intersection of loci in closed form, and every branch was walked. */
    CONSTRUCTION,
    /** A block had as many distinct roots as a Bézout bound allows. */
    ROOT_BOUND,
    /** The roots of a block passed a numerical trace test. */
    TRACE_TEST;

    public Evidence weakest(Evidence other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
