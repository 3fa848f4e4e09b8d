package dev.bricard.kernel.diagnose;

/** The farthest value that works, for a dimension or a parameter that could not be followed to the value asked for. */
public record Limit(String constraint, double reachable) {}
