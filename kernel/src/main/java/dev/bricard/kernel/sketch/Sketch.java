package dev.bricard.kernel.sketch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Entities, constraints and parameters, in the host's order, in 2 or 3 dimensions. */
public record Sketch(int dimension, List<Entity> entities, List<Constraint> constraints, List<Parameter> parameters) {
    public Sketch(int dimension, List<Entity> entities, List<Constraint> constraints) {
        this(dimension, entities, constraints, List.of());
    }

    /** Sketches of one dimension that share nothing, as one. */
    public static Sketch joined(int dimension, List<Sketch> parts) {
        return new Sketch(
                dimension,
                parts.stream().flatMap(part -> part.entities.stream()).toList(),
                parts.stream().flatMap(part -> part.constraints.stream()).toList(),
                parts.stream().flatMap(part -> part.parameters.stream()).toList());
    }

    public Sketch withEntities(List<Entity> changed) {
        return new Sketch(dimension, changed, constraints, parameters);
    }

    public Sketch withConstraints(List<Constraint> changed) {
        return new Sketch(dimension, entities, changed, parameters);
    }

    public Map<String, Entity> entitiesById() {
        Map<String, Entity> byId = new LinkedHashMap<>(2 * entities.size());
        entities.forEach(entity -> byId.put(entity.id(), entity));
        return byId;
    }
}
