package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.List;

/** One step of a batch. Steps apply in order, and only the sketch after the last must make sense. */
public sealed interface Edit {
    record AddEntity(Entity entity) implements Edit {}

    /** Replaces the entity with the same id. */
    record ChangeEntity(Entity entity) implements Edit {}

    /** With {@code cascade}, also removes whatever refers to the entity; a body or a {@code fixed} only loses it. */
    record RemoveEntity(String id, boolean cascade) implements Edit {}

    record AddConstraint(Constraint constraint) implements Edit {}

    /** Replaces the constraint with the same id. */
    record ChangeConstraint(Constraint constraint) implements Edit {}

    record RemoveConstraint(String id) implements Edit {}

    /**
     * Changes a driving dimension or a parameter, in place of its value or its expression. If the id names both, the
     * dimension is meant unless it has an expression.
     */
    record SetValue(String id, double value) implements Edit {}

    record Suppress(String id, boolean suppressed) implements Edit {}

    /** Replaces entities and parameters, and has every side in their parts read afresh from the new figure. */
    record Adopt(List<Entity> entities, List<Parameter> parameters) implements Edit {}

    record AddParameter(Parameter parameter) implements Edit {}

    /** Adds a parameter, or replaces the one with the same name. */
    record SetParameter(Parameter parameter) implements Edit {}

    record RemoveParameter(String name) implements Edit {}

    /** Adds copies of some entities, tied to them by a constraint with this id. The sketch must make sense at this step. */
    record Replicate(String id, List<String> entities, Layout layout) implements Edit {}
}
