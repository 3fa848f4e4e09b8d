package dev.bricard.kernel.equation;

import dev.bricard.kernel.sketch.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How reluctant each entity is to move: the masses of Arber and Jean, in whose metric a step is least. */
final class Masses {
    private final Map<String, Double> given = new HashMap<>();
    private final Map<String, Double> inherited = new HashMap<>();

    /** @param overrides weights that replace the entities' own */
    Masses(List<Entity> entities, Map<String, Double> overrides) {
        for (Entity entity : entities) {
            double weight = overrides.getOrDefault(entity.id(), entity.weight());
            if (weight != 0) {
                given.put(entity.id(), weight);
                entity.shape().parts().forEach(part -> inherited.merge(part, weight, Math::max));
            }
        }
    }

    boolean areAllOne() {
        return given.isEmpty();
    }

    /** Its own weight, or else that of the heaviest entity built on it, or else 1. */
    double of(String id) {
        return given.getOrDefault(id, inherited.getOrDefault(id, 1.0));
    }
}
