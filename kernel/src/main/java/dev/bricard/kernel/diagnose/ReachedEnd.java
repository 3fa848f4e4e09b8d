package dev.bricard.kernel.diagnose;

/** A range that stands at one of its ends, or a point that stands at an end of the curve that it is within. */
public record ReachedEnd(String constraint, boolean upper) {}
