package dev.bricard.kernel.enumerate.plan;

import java.util.List;

/**
 * The rigid blocks of a sketch, each of which needs only those before it.
 *
 * @param dependent the constraints with equations that follow from the others
 */
public record Plan(List<Block> blocks, List<String> dependent) {
    public enum Method {
        /** Fixed, or holding the frame. */
        GIVEN,
        CONSTRUCTION,
        HOMOTOPY,
        /** A freedom that no constraint takes. */
        FREE
    }

    /**
     * The least that can be placed at once.
     *
     * @param entities those that it places, wholly or in one coordinate
     * @param ways for a construction, how many branches it has, and otherwise 0
     * @param takenOut for a homotopy, the constraints without which the rest can be constructed
     * @param steps sentences for a person
     */
    public record Block(
            Method method,
            List<String> entities,
            List<String> constraints,
            int ways,
            List<String> takenOut,
            List<String> steps) {}
}
