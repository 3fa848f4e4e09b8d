package dev.bricard.kernel.sketch;

/** A parameter or a constraint, as a number that an expression can read or give. The two are named apart. */
public record Name(String text, boolean isParameter) {
    public static Name of(Parameter parameter) {
        return new Name(parameter.name(), true);
    }

    public static Name of(Constraint constraint) {
        return new Name(constraint.id(), false);
    }
}
