package dev.bricard.kernel.exact;

/** A point of a {@link Grid} in space, counted in steps from the origin. */
public record GridPoint3(long x, long y, long z) {}
