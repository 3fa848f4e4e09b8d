package dev.bricard.kernel.figure;

import java.util.List;

/** A rigid piece. Its frame starts at the middle of its points, with the axes of the sketch. */
public record Body(Frame frame, List<Point> points) implements Figure {
    @Override
    public Own own() {
        return frame.own();
    }
}
