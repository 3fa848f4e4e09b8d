package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.List;

/** Everything in an editor, by id. */
record Ledgers(Ledger<Entity> entities, Ledger<Constraint> constraints, Ledger<Parameter> parameters) {
    Ledgers() {
        this(
                new Ledger<>("entity", Entity::id),
                new Ledger<>("constraint", Constraint::id),
                new Ledger<>("parameter", Parameter::name));
    }

    /** @param parts those that hold whatever the patch puts in */
    void apply(Patch patch, List<Part> parts) {
        patch.removedEntities().forEach(entities::remove);
        patch.removedConstraints().forEach(constraints::remove);
        patch.removedParameters().forEach(parameters::remove);
        if (!parts.isEmpty()) {
            entities.put(patch.entities(), parts.get(0));
            constraints.put(patch.constraints(), parts.get(0));
            parameters.put(patch.parameters(), parts.get(0));
        }
    }

    void assign(Part part) {
        entities.assign(part.sketch.entities(), part);
        constraints.assign(part.sketch.constraints(), part);
        parameters.assign(part.sketch.parameters(), part);
    }
}
