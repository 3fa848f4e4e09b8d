package dev.bricard.kernel.solid.model;

import java.util.List;

/** A closed curve of segments and arcs that does not touch itself. It may run either way round. */
public record Outline(List<Vertex> vertices) {
    /** A corner, and the bulge of the edge that leaves it: tan(sweep / 4), positive counter-clockwise. */
    public record Vertex(double x, double y, double bulge) {}
}
