package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.DisjointSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Splits a sketch into the parts that no entity, constraint or expression connects, which are solved apart. */
public final class Parts {
    private final Sketch sketch;
    private final Map<String, Integer> entityIndex;
    private final Map<String, Integer> nameIndex = new HashMap<>();
    private final int firstConstraint;
    private final int firstParameter;

    /** Over the entities, then the constraints, then the parameters. */
    private final DisjointSets sets;

    private Parts(Sketch sketch) {
        this.sketch = sketch;
        firstConstraint = sketch.entities().size();
        firstParameter = firstConstraint + sketch.constraints().size();
        sets = new DisjointSets(firstParameter + sketch.parameters().size());
        entityIndex = new HashMap<>(2 * firstConstraint);
        sketch.entities().forEach(entity -> entityIndex.put(entity.id(), entityIndex.size()));
    }

    /** The parts of a valid sketch. They keep its order. */
    public static List<Sketch> of(Sketch sketch) {
        return new Parts(sketch).split();
    }

    private List<Sketch> split() {
        each(sketch.entities(), 0, (entity, node) -> join(node, entity.references(), entityIndex));
        each(sketch.constraints(), firstConstraint, (constraint, node) -> {
            join(node, constraint.entities(), entityIndex);
            joinByNames(node, constraint.expression());
        });
        each(sketch.parameters(), firstParameter, (parameter, node) -> joinByNames(node, parameter.expression()));
        Map<Integer, Sketch> parts = new LinkedHashMap<>();
        IntFunction<Sketch> partOf = node -> parts.computeIfAbsent(
                sets.find(node),
                root -> new Sketch(sketch.dimension(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        each(
                sketch.entities(),
                0,
                (entity, node) -> partOf.apply(node).entities().add(entity));
        each(
                sketch.constraints(),
                firstConstraint,
                (constraint, node) -> partOf.apply(node).constraints().add(constraint));
        each(
                sketch.parameters(),
                firstParameter,
                (parameter, node) -> partOf.apply(node).parameters().add(parameter));
        return List.copyOf(parts.values());
    }

    private void joinByNames(int node, String expression) {
        if (expression.isEmpty()) {
            return;
        }
        if (nameIndex.isEmpty()) {
            each(sketch.constraints(), firstConstraint, (constraint, index) -> nameIndex.put(constraint.id(), index));
            each(sketch.parameters(), firstParameter, (parameter, index) -> nameIndex.put(parameter.name(), index));
        }
        join(node, Formula.namesIn(expression), nameIndex);
    }

    private void join(int node, List<String> ids, Map<String, Integer> index) {
        for (String id : ids) {
            sets.join(node, Objects.requireNonNull(index.get(id)));
        }
    }

    private static <T> void each(List<T> items, int firstNode, ObjIntConsumer<T> action) {
        for (int i = 0; i < items.size(); i++) {
            action.accept(items.get(i), firstNode + i);
        }
    }
}
