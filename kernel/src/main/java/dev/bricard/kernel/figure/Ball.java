package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import java.util.List;

/** A whole circle in the plane, or a sphere in space. */
public record Ball(Point center, Scalar radius) implements Round {
    @Override
    public List<Point> points() {
        return List.of(center);
    }

    @Override
    public Own own() {
        return Own.of(radius);
    }
}
