package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts some constraints out of a part with only the entities that bear on them, so that a trial costs what they do. */
final class Excerpts {
    private final Sketch part;
    private final Set<Name> named;
    private final Map<String, Entity> entities;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, List<Entity>> users = new HashMap<>();

    Excerpts(SketchSystem system) {
        part = system.part();
        named = system.definitions().named();
        entities = part.entitiesById();
        for (Entity entity : part.entities()) {
            positions.put(entity.id(), positions.size());
            entity.shape()
                    .parts()
                    .forEach(id -> users.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(entity));
        }
    }

    /** All the entities, with only these constraints. A dimension that an expression reads stays, to be measured. */
    Sketch whole(List<Constraint> constraints) {
        if (named.isEmpty()) {
            return part.withConstraints(constraints);
        }
        Set<String> kept = constraints.stream().map(Constraint::id).collect(Collectors.toSet());
        Stream<Constraint> measured = part.constraints().stream()
                .filter(constraint -> named.contains(Name.of(constraint)) && !kept.contains(constraint.id()))
                .map(constraint -> constraint.withSuppressed(true));
        return part.withConstraints(
                Stream.concat(constraints.stream(), measured).toList());
    }

    /** The same with fewer entities. That only asks less, so if it has no solution the part has none. */
    Sketch of(List<Constraint> constraints) {
        Sketch whole = whole(constraints);
        Set<String> kept = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>();
        whole.constraints().forEach(constraint -> waiting.addAll(constraint.entities()));
        while (!waiting.isEmpty()) {
            String id = waiting.pop();
            if (kept.add(id)) {
                waiting.addAll(entity(id).references());
                users.getOrDefault(id, List.of()).stream()
                        .filter(user -> tiesItsPoints(user.shape())
                                || kept.containsAll(user.shape().parts())
                                || isInBody(user))
                        .forEach(user -> waiting.add(user.id()));
            }
        }
        return whole.withEntities(kept.stream()
                .sorted(Comparator.comparing(positions::get))
                .map(this::entity)
                .toList());
    }

    private static boolean tiesItsPoints(Shape shape) {
        return shape instanceof Shape.Arc || shape instanceof Shape.EllipticalArc || shape instanceof Shape.Body;
    }

    private boolean isInBody(Entity entity) {
        return users.containsKey(entity.id());
    }

    private Entity entity(String id) {
        return Objects.requireNonNull(entities.get(id));
    }
}
