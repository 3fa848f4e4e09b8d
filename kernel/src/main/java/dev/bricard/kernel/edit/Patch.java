package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import java.util.List;

/** The difference between two states of a sketch: what is new or changed, in full, and what is gone. */
public record Patch(
        List<Placed<Entity>> entities,
        List<Placed<Constraint>> constraints,
        List<String> removedEntities,
        List<String> removedConstraints) {
    public boolean isEmpty() {
        return entities.isEmpty() && constraints.isEmpty() && removedEntities.isEmpty() && removedConstraints.isEmpty();
    }
}
