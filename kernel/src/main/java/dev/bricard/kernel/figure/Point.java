package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** A point, named so that a curve can tell its own ends, and remember where another lies on it. */
public record Point(String id, Vector at) implements Figure {
    /** A place that is no entity. */
    public static Point unnamed(Vector at) {
        return new Point("", at);
    }

    /** The vector from here to another point. */
    public Vector to(Point other) {
        return other.at.minus(at);
    }

    @Override
    public List<Point> points() {
        return List.of(this);
    }

    @Override
    public Own own() {
        return new Own(at, List.of(), null);
    }
}
