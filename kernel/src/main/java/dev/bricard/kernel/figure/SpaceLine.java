package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** A segment in space. */
public record SpaceLine(Point start, Point end, Vector chord, Scalar length, Equations equations)
        implements Segment, Path {
    public static SpaceLine through(Point start, Point end, Equations equations) {
        Vector chord = start.to(end);
        return new SpaceLine(start, end, chord, chord.norm(), equations);
    }

    @Override
    public Vector along() {
        return chord.over(length);
    }

    @Override
    public List<Scalar> offsets(Point point) {
        return equations.across(along(), start.to(point));
    }

    @Override
    public Vector headingAt(Point point) {
        return chord;
    }

    public Scalar distanceTo(Point point) {
        return along().cross(start.to(point)).norm();
    }
}
