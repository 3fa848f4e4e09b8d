package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.linalg.DisjointSets;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a sketch says outright, without any algebra: which points are one place, what is fixed, what holds what. */
public final class Outline {
    final Sketch sketch;
    private final Map<String, Entity> entities;
    private final Map<String, String> places = new HashMap<>();
    private final Set<String> fixed = new LinkedHashSet<>();
    private final Map<String, Set<String>> carried = new HashMap<>();

    public Outline(Sketch sketch) {
        this.sketch = sketch;
        entities = sketch.entitiesById();
        List<String> points = idsOf(Shape.Point.class);
        Map<String, Integer> index = new HashMap<>();
        points.forEach(id -> index.put(id, index.size()));
        DisjointSets same = new DisjointSets(points.size());
        for (Constraint constraint : constraints()) {
            List<String> ids = constraint.entities();
            if (constraint.kind() == Kind.FIXED) {
                ids.forEach(this::fix);
            } else if (meets(constraint)) {
                Integer a = index.get(ids.get(0));
                Integer b = index.get(ids.get(1));
                if (a != null && b != null) {
                    same.join(a, b);
                } else if (a != null || b != null) {
                    carried.computeIfAbsent(ids.get(a == null ? 0 : 1), unused -> new LinkedHashSet<>())
                            .add(ids.get(a == null ? 1 : 0));
                }
            }
        }
        index.forEach((id, i) -> places.put(id, points.get(same.find(i))));
    }

    private static boolean meets(Constraint constraint) {
        return switch (constraint.kind()) {
            case COINCIDENT, ON, WITHIN, MIDPOINT -> true;
            case DISTANCE -> constraint.value() == 0;
            default -> false;
        };
    }

    private void fix(String id) {
        if (fixed.add(id)) {
            shape(id).parts().forEach(this::fix);
        }
    }

    /** Those that drive. */
    List<Constraint> constraints() {
        return sketch.constraints().stream().filter(Constraint::drives).toList();
    }

    public List<String> idsOf(Class<? extends Shape> kind) {
        return entities.keySet().stream()
                .filter(id -> kind.isInstance(shape(id)))
                .toList();
    }

    Entity entity(String id) {
        return Objects.requireNonNull(entities.get(id));
    }

    Shape shape(String id) {
        return entity(id).shape();
    }

    Vec3 at(String point) {
        return ((Shape.Point) shape(point)).at();
    }

    public boolean isPoint(String id) {
        return places.containsKey(id);
    }

    boolean isFixed(String id) {
        return fixed.contains(id);
    }

    List<String> fixedPoints() {
        return fixed.stream().filter(this::isPoint).toList();
    }

    /** The first of the points that are tied to the same place as this one. */
    public String placeOf(String point) {
        return Objects.requireNonNull(places.get(point));
    }

    public List<String> places() {
        return idsOf(Shape.Point.class).stream().map(this::placeOf).distinct().toList();
    }

    /** An entity and all that it is built on. */
    public List<String> closure(String id) {
        return Stream.concat(Stream.of(id), shape(id).parts().stream().flatMap(part -> closure(part).stream()))
                .distinct()
                .toList();
    }

    /** The places that are known to lie on a curve or surface, its ends first. */
    List<String> placesOn(String id) {
        Shape shape = shape(id);
        List<String> ends = shape instanceof Shape.Segment
                ? shape.parts()
                : shape instanceof Shape.Arc arc ? List.of(arc.start(), arc.end()) : List.of();
        return Stream.concat(ends.stream(), carried.getOrDefault(id, Set.of()).stream())
                .map(this::placeOf)
                .distinct()
                .toList();
    }

    /** The two places whose distance a constraint gives, or none. */
    List<String> barOf(Constraint constraint) {
        List<String> ids = constraint.entities();
        if (constraint.kind() == Kind.LENGTH && shape(ids.get(0)) instanceof Shape.Segment segment) {
            ids = segment.parts();
        } else if (constraint.kind() != Kind.DISTANCE || !ids.stream().allMatch(this::isPoint)) {
            return List.of();
        }
        List<String> ends = ids.stream().map(this::placeOf).distinct().toList();
        return ends.size() == 2 ? ends : List.of();
    }
}
