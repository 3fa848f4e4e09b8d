package dev.bricard.kernel.enumerate.form;

/**
 * A formula that must be 0.
 *
 * @param source the id of the constraint or entity that asks for it, or empty for the frame
 * @param defined the unknown to which it only gives a meaning, or -1
 */
public record Equation(Origin origin, String source, Formula formula, int defined) {
    /** Whether it says 0 = 0, as when a constraint only repeats a direction that it gave. */
    public boolean isIdentity() {
        return formula instanceof Formula.Constant constant && constant.value().contains(0);
    }

    public enum Origin {
        CONSTRAINT,
        /** An entity's own rule, such as that an arc's ends lie at one radius. */
        ENTITY,
        FRAME
    }
}
