package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/** Something that the solver watches while it moves, beside the equations. */
public sealed interface Guard {
    /** The id of the entity that would be harmed, or empty if the guard only paces the steps. */
    String entity();

    /** The length or angle that is at stake. */
    Scalar measure();

    /** A vector that may turn only so far in one step. An entity's may pass through nothing, but not end there. */
    record Arm(String entity, Vector vector) implements Guard {
        @Override
        public Scalar measure() {
            return vector.norm();
        }
    }

    /** A radius, or another length that stays above 0. */
    record Radius(String entity, Scalar measure) implements Guard {}

    /** The angle of an arc, which stays between nothing and a whole turn. */
    record Sweep(String entity, Scalar measure) implements Guard {}

    /** An angle that jumps by a whole turn somewhere behind its stops. A step that crosses there has leapt over them. */
    record Seam(Scalar measure) implements Guard {
        @Override
        public String entity() {
            return "";
        }
    }
}
