package dev.bricard.kernel.exact;

/** What two segments have in common. */
public sealed interface Meeting {
    /** One point, here rounded to the grid. */
    record At(long x, long y) implements Meeting {}

    /** No point, or too many. */
    enum NoCrossing implements Meeting {
        APART,
        OVERLAPPING
    }
}
