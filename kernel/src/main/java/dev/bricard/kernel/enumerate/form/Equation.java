package dev.bricard.kernel.enumerate.form;

/**
 * A formula that must be 0.
 *
 * @param source the id of the constraint or entity that asks for it, or empty for the frame
 * @param defined the unknown to which it only gives a meaning, or -1
 */
public record Equation(Origin origin, String source, Formula formula, int defined) {
    public enum Origin {
        CONSTRAINT,
        /** An entity's own rule, such as that an arc's ends lie at one radius. */
        ENTITY,
        FRAME
    }
}
