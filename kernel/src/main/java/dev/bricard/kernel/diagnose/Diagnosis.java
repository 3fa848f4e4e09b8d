package dev.bricard.kernel.diagnose;

import java.util.List;

/**
 * What is known of a sketch beside its coordinates.
 *
 * @param degreesOfFreedom rigid motions included; where there are conflicts, with one member of each set left out
 * @param freeEntities the ids of the entities that can still move
 * @param truncated whether there may be more sets than those listed
 */
public record Diagnosis(
        Status status,
        int degreesOfFreedom,
        List<String> freeEntities,
        List<ConstraintSet> redundant,
        List<ConstraintSet> conflicting,
        boolean truncated) {}
