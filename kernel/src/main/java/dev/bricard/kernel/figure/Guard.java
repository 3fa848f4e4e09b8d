package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/** Something that the solver watches while it moves, beside the equations. */
public sealed interface Guard {
    /** The id of the entity that would be harmed, or empty if the guard only paces the steps. */
    String entity();

    /** The length, angle or parameter that is at stake. */
    Scalar measure();

    /** A vector that may turn only so far in one step. An entity's may pass through nothing, but not end there. */
    record Arm(String entity, Vector vector) implements Guard {
        @Override
        public Scalar measure() {
            return vector.norm();
        }
    }

    /** A radius, which stays above 0. */
    record Radius(String entity, Scalar measure) implements Guard {}

    /** The angle of an arc, which stays between nothing and a whole turn. */
    record Sweep(String entity, Scalar measure) implements Guard {}

    /** A parameter on a spline, which ends from 0 to 1. */
    record Between(String entity, Scalar measure) implements Guard {}
}
