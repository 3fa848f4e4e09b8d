package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;

/**
 * One equation: a formula must equal a target.
 *
 * @param owner the index of the constraint that asks for it, or {@link #SHAPE}
 */
public record Row(Scalar formula, double target, Unit unit, int owner) {
    /** The owner of an entity's own rule, such as that an arc's ends lie at one radius. */
    public static final int SHAPE = -1;
}
