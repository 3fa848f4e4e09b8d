package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/** A segment in the plane. */
public record Line(Point start, Point end, Vector chord, Scalar length) implements Segment, Cyclic {
    public static Line through(Point start, Point end) {
        Vector chord = start.to(end);
        return new Line(start, end, chord, chord.norm());
    }

    @Override
    public Vector along() {
        return chord.over(length);
    }

    @Override
    public LieSphere lie() {
        return LieSphere.through(start.at(), along().left(), Scalar.ZERO);
    }

    @Override
    public Vector normalAt(Point point) {
        return chord.left();
    }
}
