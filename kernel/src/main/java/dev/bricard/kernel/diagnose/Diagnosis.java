package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.incidence.Warning;
import java.util.Comparator;
import java.util.List;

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
        return new Diagnosis(
                parts.stream()
                        .map(Diagnosis::status)
                        .max(Comparator.naturalOrder())
                        .orElse(Status.SOLVED),
                parts.stream().mapToInt(Diagnosis::degreesOfFreedom).sum(),
                parts.stream().flatMap(part -> part.freeEntities.stream()).toList(),
                parts.stream().flatMap(part -> part.redundant.stream()).toList(),
                parts.stream().flatMap(part -> part.conflicting.stream()).toList(),
                parts.stream().anyMatch(Diagnosis::truncated),
                parts.stream().flatMap(part -> part.warnings.stream()).toList(),
                parts.stream().flatMap(part -> part.reached.stream()).toList());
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
