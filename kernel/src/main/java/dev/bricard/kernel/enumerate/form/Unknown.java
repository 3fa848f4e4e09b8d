package dev.bricard.kernel.enumerate.form;

/**
 * One variable of a model.
 *
 * @param owner the id of the entity that it places, or of the constraint that needs it
 * @param group shared by the coordinates of one point or vector
 * @param drawn its value in the figure from which the search starts
 */
public record Unknown(String owner, Role role, int group, double drawn) {
    /** Whether it places something, and is not only there for the sake of an equation. */
    public boolean isGeometric() {
        return role != Role.SIGN && role != Role.HELPER;
    }

    public enum Role {
        /** A coordinate or a radius. */
        PLACE,
        /** The pose of a body or a cluster. */
        POSE,
        /** A coordinate of a cluster's point, in the cluster's own frame. */
        SHAPE,
        /** A choice of side: 1 or -1. */
        SIGN,
        /** A length or a ratio that keeps an equation's degree low. */
        HELPER
    }
}
