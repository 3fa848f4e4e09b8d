package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.enumerate.form.Outline;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Refusal;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The entities that a query holds still. */
record Kept(Set<String> ids) {
    /** How many different places the points of a valid sketch have. */
    static int places(Sketch sketch) {
        return new Outline(sketch).places().size();
    }

    static Kept of(Sketch sketch, Query query) {
        Outline outline = new Outline(sketch);
        Set<String> all = sketch.entitiesById().keySet();
        checkKnown(query.keep(), "keep", all);
        checkKnown(query.only(), "only", all);
        Set<String> kept = new LinkedHashSet<>();
        query.keep().forEach(id -> kept.addAll(outline.closure(id)));
        if (!query.only().isEmpty()) {
            Set<String> moving = new HashSet<>();
            query.only().forEach(id -> moving.addAll(withPlaces(outline, id)));
            outline.idsOf(Shape.Body.class).stream()
                    .map(body -> withPlaces(outline, body))
                    .filter(members -> !Collections.disjoint(members, moving))
                    .toList()
                    .forEach(moving::addAll);
            all.stream()
                    .filter(id -> Collections.disjoint(withPlaces(outline, id), moving))
                    .forEach(kept::add);
        }
        return new Kept(kept);
    }

    private static List<String> withPlaces(Outline outline, String id) {
        return outline.closure(id).stream()
                .map(part -> outline.isPoint(part) ? outline.placeOf(part) : part)
                .toList();
    }

    private static void checkKnown(List<String> ids, String field, Set<String> all) {
        for (String id : ids) {
            if (!all.contains(id)) {
                throw new Refusal(
                        Refusal.Reason.UNKNOWN_ID,
                        id,
                        field,
                        "The list '" + field + "' names '" + id + "', which is no entity.");
            }
        }
    }

    boolean isEmpty() {
        return ids.isEmpty();
    }

    /** A sketch with these entities fixed where another figure of it has them. */
    Sketch pin(Sketch sketch, Sketch figure) {
        if (isEmpty()) {
            return sketch;
        }
        Map<String, Entity> places = figure.entitiesById();
        Set<String> taken = sketch.constraints().stream().map(Constraint::id).collect(Collectors.toSet());
        String id = Stream.iterate("(kept)", name -> name + "'")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        return new Sketch(
                sketch.dimension(),
                sketch.entities().stream()
                        .map(entity -> ids.contains(entity.id()) ? places.getOrDefault(entity.id(), entity) : entity)
                        .toList(),
                Stream.concat(
                                sketch.constraints().stream(),
                                Stream.of(new Constraint(id, Kind.FIXED, List.copyOf(ids), 0)))
                        .toList(),
                sketch.parameters());
    }
}
