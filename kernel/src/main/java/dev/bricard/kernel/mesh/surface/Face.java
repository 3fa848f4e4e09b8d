package dev.bricard.kernel.mesh.surface;

/** A part of a solid's boundary that lies in one surface. Edges between two faces are kept sharp. */
public record Face(int number, boolean flat) {}
