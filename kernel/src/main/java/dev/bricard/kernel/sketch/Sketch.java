package dev.bricard.kernel.sketch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Entities and constraints, in the host's order, in 2 or 3 dimensions. */
public record Sketch(int dimension, List<Entity> entities, List<Constraint> constraints) {
    public Map<String, Entity> entitiesById() {
        Map<String, Entity> byId = new LinkedHashMap<>(2 * entities.size());
        entities.forEach(entity -> byId.put(entity.id(), entity));
        return byId;
    }
}
