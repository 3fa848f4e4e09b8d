package dev.bricard.kernel.region;

/** Two rounded regions with an exact one between them: it contains {@code inner}, and {@code outer} contains it. */
public record Bracket(GridRegion inner, GridRegion outer) {}
