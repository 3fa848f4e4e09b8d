package dev.bricard.kernel.sketch;

import java.util.List;
import java.util.stream.Stream;

/**
 * A named piece of geometry.
 *
 * @param construction a guide that is no part of any outline; the solver treats it like the rest
 * @param weight how reluctant it is to move; 0 for the default, which is 1
 * @param drawnOn the id of the workplane in whose 2D coordinates it is drawn, or empty
 */
public record Entity(String id, Shape shape, boolean construction, double weight, String drawnOn) {
    public Entity(String id, Shape shape) {
        this(id, shape, false, 0, "");
    }

    public Entity withShape(Shape changed) {
        return new Entity(id, changed, construction, weight, drawnOn);
    }

    /** The entities that must exist for this one to. */
    public List<String> references() {
        return drawnOn.isEmpty()
                ? shape.parts()
                : Stream.concat(shape.parts().stream(), Stream.of(drawnOn)).toList();
    }
}
