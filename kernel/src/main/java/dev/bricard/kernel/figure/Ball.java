package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import java.util.List;

/** A whole circle in the plane, or a sphere in space. */
public record Ball(Point center, Scalar radius) implements Round, Edge {
    @Override
    public Scalar length() {
        return radius.times(2 * Math.PI);
    }

    @Override
    public Scalar lens() {
        return radius.squared().times(Math.PI);
    }

    @Override
    public List<Point> points() {
        return List.of(center);
    }

    @Override
    public Own own() {
        return Own.of(radius);
    }
}
