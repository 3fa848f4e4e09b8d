package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.incidence.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What is known of a sketch beside its coordinates.
 *
 * @param degreesOfFreedom rigid motions included; where there are conflicts, with one member of each set left out
 * @param freeEntities the ids of the entities that can still move
 * @param truncated whether there may be more sets than those listed
 * @param warnings the degenerate positions that the figure is in or near
 */
public record Diagnosis(
        Status status,
        int degreesOfFreedom,
        List<String> freeEntities,
        List<ConstraintSet> redundant,
        List<ConstraintSet> conflicting,
        boolean truncated,
        List<Warning> warnings,
        List<ReachedEnd> reached) {
    /** With no warnings, and no range at an end. */
    public Diagnosis(
            Status status,
            int degreesOfFreedom,
            List<String> freeEntities,
            List<ConstraintSet> redundant,
            List<ConstraintSet> conflicting,
            boolean truncated) {
        this(status, degreesOfFreedom, freeEntities, redundant, conflicting, truncated, List.of(), List.of());
    }

    /** That of a sketch made of unconnected parts. */
    public static Diagnosis combined(List<Diagnosis> parts) {
        Status status = Status.SOLVED;
        int degrees = 0;
        boolean truncated = false;
        for (Diagnosis part : parts) {
            status = part.status.compareTo(status) > 0 ? part.status : status;
            degrees += part.degreesOfFreedom;
            truncated |= part.truncated;
        }
        return new Diagnosis(
                status,
                degrees,
                joined(parts, Diagnosis::freeEntities),
                joined(parts, Diagnosis::redundant),
                joined(parts, Diagnosis::conflicting),
                truncated,
                joined(parts, Diagnosis::warnings),
                joined(parts, Diagnosis::reached));
    }

    private static <T> List<T> joined(List<Diagnosis> parts, Function<Diagnosis, List<T>> field) {
        List<T> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(field.apply(part)));
        return all;
    }

    Diagnosis withStatus(Status changed) {
        return new Diagnosis(
                changed, degreesOfFreedom, freeEntities, redundant, conflicting, truncated, warnings, reached);
    }

    Diagnosis withPositions(List<ConstraintSet> explained, List<Warning> near) {
        return new Diagnosis(status, degreesOfFreedom, freeEntities, redundant, explained, truncated, near, reached);
    }

    public Diagnosis withFreedom(int degrees, List<String> entities) {
        return new Diagnosis(status, degrees, entities, redundant, conflicting, truncated, warnings, reached);
    }
}
