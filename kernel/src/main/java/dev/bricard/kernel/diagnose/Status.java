package dev.bricard.kernel.diagnose;

/** The verdict on a sketch, from best to worst. */
public enum Status {
    /** Every constraint holds within 1e-9 of the size, or as near as doubles allow there. */
    SOLVED,
    /** No solution was reached, and no set of constraints could be blamed. */
    NOT_CONVERGED,
    /** Some constraints cannot hold together on the sides drawn. */
    CONFLICTING
}
