package dev.bricard.kernel.region;

/** One of a stack of regions, and how far along the stack's normal it lies. */
public record Slice(double offset, GridRegion region) {}
