package dev.bricard.kernel.edit;

/** An entity or constraint with its rank in the sketch's order. Positions only grow, and may have gaps. */
public record Placed<T>(long position, T item) {}
