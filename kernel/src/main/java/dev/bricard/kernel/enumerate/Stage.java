package dev.bricard.kernel.enumerate;

/** What a search is busy with. */
public enum Stage {
    CONSTRUCTING,
    REAL_PATHS,
    MONODROMY,
    TRACE_TEST,
    TRACKING
}
