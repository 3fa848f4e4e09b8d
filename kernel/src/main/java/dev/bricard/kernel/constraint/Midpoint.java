package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;

/** A point is the middle of a segment. */
record Midpoint() implements Rule {
    @Override
    public String takes() {
        return "a point and a segment";
    }

    @Override
    public boolean write(Statement statement) {
        return statement.two(
                Point.class, Segment.class, (point, segment) -> statement.zero(point.to(segment.middle())));
    }
}
