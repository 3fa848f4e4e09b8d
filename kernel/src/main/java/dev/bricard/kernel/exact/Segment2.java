package dev.bricard.kernel.exact;

/** A closed segment of the plane, directed from its start to its end. The two may coincide. */
public record Segment2(Point2 start, Point2 end) {}
