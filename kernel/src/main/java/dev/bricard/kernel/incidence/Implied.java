package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * An incidence that no constraint states, and that holds in general position.
 *
 * @param constraints those that it follows from
 * @param isObvious whether it only gathers the points of one segment or plane, or those that coincide with them
 * @param contradicted the constraints that it is known to be at odds with
 */
public record Implied(
        Incidence incidence,
        Basis basis,
        List<String> constraints,
        boolean isObvious,
        List<String> contradicted,
        String explanation) {
    /** How it is known. */
    public enum Basis {
        /** It follows by the axioms of rank. */
        DERIVED,
        /** The axioms miss it, and it holds in two random figures. */
        WITNESSED
    }
}
