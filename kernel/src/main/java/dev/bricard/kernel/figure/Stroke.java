package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import java.util.List;

/** A curve that runs from one point to another, and has a length. */
public interface Stroke extends Carrier {
    Point start();

    Point end();

    Scalar length();

    @Override
    default List<Point> ends() {
        return List.of(start(), end());
    }

    @Override
    default List<Point> points() {
        return ends();
    }
}
