package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** The difference between two states of a sketch: what is new or changed, in full, and what is gone. */
public record Patch(
        List<Placed<Entity>> entities,
        List<Placed<Constraint>> constraints,
        List<Placed<Parameter>> parameters,
        List<String> removedEntities,
        List<String> removedConstraints,
        List<String> removedParameters) {
    public boolean isEmpty() {
        return Stream.of(entities, constraints, parameters, removedEntities, removedConstraints, removedParameters)
                .allMatch(List::isEmpty);
    }
}
