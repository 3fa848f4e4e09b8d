package dev.bricard.kernel.solve;

import dev.bricard.kernel.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What a drag holds.
 *
 * @param from the place at which it was picked up; if absent, the middle of its points
 */
public record Grip(String entity, Mode mode, @Nullable Vec3 from) {
    /** How the entity follows the cursor. */
    public enum Mode {
        /** All of it moves as the cursor does. A body or plane is held at one place, unless the target turns it. */
        WHOLE,
        /** A curve, sphere or plane passes through the cursor, and may change shape to do so. */
        THROUGH
    }
}
