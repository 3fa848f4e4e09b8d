package dev.bricard.kernel.region.arrangement;

/** A cell of the vertical decomposition: what lies between two edges, from the x of one vertex to that of another. */
public record Trapezoid(Edge floor, Edge ceiling, Vertex left, Vertex right) {}
