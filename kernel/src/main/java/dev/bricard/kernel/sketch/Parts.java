package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.DisjointSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Splits a sketch into the parts that no entity or constraint connects, which are solved apart. */
public final class Parts {
    private Parts() {}

    /** The parts of a valid sketch. They keep its order, and a constraint on nothing is a part of its own. */
    public static List<Sketch> of(Sketch sketch) {
        List<Entity> entities = sketch.entities();
        Map<String, Integer> index = new HashMap<>(2 * entities.size());
        entities.forEach(entity -> index.put(entity.id(), index.size()));
        ToIntFunction<String> indexOf = id -> Objects.requireNonNull(index.get(id));
        DisjointSets sets = new DisjointSets(entities.size());
        for (int i = 0; i < entities.size(); i++) {
            for (String id : entities.get(i).references()) {
                sets.join(i, indexOf.applyAsInt(id));
            }
        }
        for (Constraint constraint : sketch.constraints()) {
            List<String> ids = constraint.entities();
            for (int i = 1; i < ids.size(); i++) {
                sets.join(indexOf.applyAsInt(ids.get(0)), indexOf.applyAsInt(ids.get(i)));
            }
        }
        Map<Integer, Sketch> parts = new LinkedHashMap<>();
        Function<Integer, Sketch> empty = root -> new Sketch(sketch.dimension(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < entities.size(); i++) {
            parts.computeIfAbsent(sets.find(i), empty).entities().add(entities.get(i));
        }
        for (Constraint constraint : sketch.constraints()) {
            List<String> ids = constraint.entities();
            int root = ids.isEmpty() ? -1 : sets.find(indexOf.applyAsInt(ids.get(0)));
            parts.computeIfAbsent(root, empty).constraints().add(constraint);
        }
        return List.copyOf(parts.values());
    }
}
