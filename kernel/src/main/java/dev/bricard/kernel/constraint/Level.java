package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;

/** A segment's ends, or two points, agree in one coordinate. */
record Level(int axis) implements Rule {
    @Override
    public String takes() {
        return "a segment, or two points";
    }

    @Override
    public boolean write(Statement statement) {
        return statement.one(
                        Segment.class, segment -> statement.zero(segment.chord().get(axis)))
                || statement.two(
                        Point.class,
                        Point.class,
                        (p, q) -> statement.zero(p.to(q).get(axis)));
    }
}
