package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import java.util.List;

/** A segment, arc or bend: it runs from one point to another at one curvature. */
public interface Stroke extends Edge {
    Point start();

    Point end();

    /** How far along its carrier a point lies from its middle, as a share of its length. */
    Scalar fromMiddle(Point point);

    @Override
    default List<Point> ends() {
        return List.of(start(), end());
    }

    @Override
    default List<Point> points() {
        return ends();
    }
}
