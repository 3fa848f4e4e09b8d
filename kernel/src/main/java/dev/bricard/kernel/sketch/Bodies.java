package dev.bricard.kernel.sketch;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which entities move with which body. */
public final class Bodies {
    private Bodies() {}

    /** A body's members and the points that they are built on, each once. */
    public static Set<String> contents(Entity body, Map<String, Entity> entities) {
        Set<String> contents = new LinkedHashSet<>();
        for (String member : body.shape().parts()) {
            contents.add(member);
            contents.addAll(Objects.requireNonNull(entities.get(member)).shape().parts());
        }
        return contents;
    }

    /** For each entity that a body holds, that body's id. */
    public static Map<String, String> holders(Map<String, Entity> entities) {
        Map<String, String> holders = new HashMap<>();
        for (Entity entity : entities.values()) {
            if (entity.shape() instanceof Shape.Body) {
                contents(entity, entities).forEach(id -> holders.put(id, entity.id()));
            }
        }
        return holders;
    }
}
