package dev.bricard.kernel.edit;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns a {@link Edit.Replicate} into the edits that add the copies in their places, the constraint, and its dimension. */
final class Replicator {
    private static final int MOST_COPIES = 100_000;

    private final Edit.Replicate request;
    private final SketchSystem system;
    private final Map<String, Entity> entities;
    private final String workplane;
    private final boolean isFlat;
    private final List<Edit> edits = new ArrayList<>();

    /** @param sketch a valid sketch with the parts that the request names */
    Replicator(Sketch sketch, Edit.Replicate request) {
        this.request = request;
        Validation.checkId("constraint", request.id(), true);
        entities = sketch.entitiesById();
        operands(request).forEach(this::entity);
        if (request.entities().isEmpty()) {
            throw bad("entities", "has nothing to copy");
        }
        workplane = entity(request.entities().get(0)).drawnOn();
        isFlat = sketch.dimension() == 2 || !workplane.isEmpty();
        operands(request).stream()
                .flatMap(id -> Stream.concat(Stream.of(id), entity(id).shape().parts().stream()))
                .filter(id -> !entity(id).drawnOn().equals(workplane))
                .findFirst()
                .ifPresent(id -> {
                    throw bad(
                            "entities",
                            "needs all that it names to be drawn on one workplane, or on none, and '" + id
                                    + "' is not");
                });
        system = new SketchSystem(sketch, Map.of());
    }

    /** The ids of all the entities that a request names. */
    static List<String> operands(Edit.Replicate request) {
        return Stream.concat(
                        request.entities().stream(),
                        request.layout().guides().stream().filter(id -> !id.isEmpty()))
                .toList();
    }

    List<Edit> edits() {
        Layout layout = request.layout();
        if (layout instanceof Layout.Row row) {
            row(request.id(), request.entities(), row, Vec3.X);
        } else if (layout instanceof Layout.Grid grid) {
            row(
                    request.id() + "_rows",
                    row(request.id(), request.entities(), grid.columns(), Vec3.X),
                    grid.rows(),
                    Vec3.Y);
        } else if (layout instanceof Layout.Ring ring) {
            ring(ring);
        } else if (layout instanceof Layout.Mirror mirror) {
            mirror(mirror.mirror());
        } else if (layout instanceof Layout.Offset offset) {
            offset(nonZero("offset", offset.distance()));
        }
        return edits;
    }

    private List<String> row(String id, List<String> originals, Layout.Row row, Vec3 axis) {
        if (row.along().isEmpty() && !isFlat) {
            throw bad("along", "is in space, so it needs a segment to run along");
        }
        Vec3 step = (row.along().isEmpty() ? axis : direction("along", row.along()))
                .times(nonZero("spacing", row.spacing()));
        List<String> all = instances(
                id, originals, row.count(), (copy, place) -> place.plus(step.times(copy)), point -> false, false);
        add(new Constraint(id, Kind.LINEAR_PATTERN, all, 0).withCount(row.count()));
        String link = id + "_step";
        construct(
                link,
                new Shape.Segment(
                        pointsOf(all.get(0)).get(0),
                        pointsOf(all.get(originals.size())).get(0)));
        add(new Constraint(id + "_spacing", Kind.LENGTH, List.of(link), Math.abs(row.spacing())));
        add(
                row.along().isEmpty()
                        ? new Constraint(
                                id + "_direction",
                                axis.equals(Vec3.X) ? Kind.HORIZONTAL : Kind.VERTICAL,
                                List.of(link),
                                0)
                        : new Constraint(id + "_direction", Kind.PARALLEL, List.of(link, row.along()), 0));
        return all;
    }

    private void ring(Layout.Ring ring) {
        String id = request.id();
        Vec3 axis = isFlat ? Vec3.Z : direction("center", ring.center());
        Vec3 center = place(pointsOf(ring.center()).get(0));
        double angle = ring.angle() == 0 ? 2 * Math.PI / ring.count() : nonZero("angle", ring.angle());
        List<String> all = instances(
                id,
                request.entities(),
                ring.count(),
                (copy, place) ->
                        center.plus(Rotation.of(axis.times(copy * angle)).apply(place.minus(center))),
                heldBy(ring.center()),
                false);
        add(new Constraint(id, Kind.CIRCULAR_PATTERN, prefixed(ring.center(), all), 0).withCount(ring.count()));
        int each = request.entities().size();
        List<String> first = all.subList(0, each).stream()
                .flatMap(entity -> pointsOf(entity).stream())
                .toList();
        List<String> second = all.subList(each, 2 * each).stream()
                .flatMap(entity -> pointsOf(entity).stream())
                .toList();
        String lead = Collections.max(
                first,
                Comparator.comparingDouble(
                        point -> place(point).minus(center).across(axis).norm()));
        String image = second.get(first.indexOf(lead));
        String vertex = ring.center();
        if (!isFlat && Math.abs(Unit.TURN.wrap(angle - Math.PI)) < 1e-9) {
            // A straight angle in space would take two freedoms, and there is only one.
            add(new Constraint(id + "_angle", Kind.COPLANAR, prefixed(lead, prefixed(image, pointsOf(vertex))), 0));
            return;
        } else if (!isFlat) {
            vertex = id + "_hub";
            construct(
                    vertex,
                    new Shape.Point(place(lead).minus(place(lead).minus(center).across(axis))));
            add(new Constraint(id + "_axis", Kind.ON, List.of(vertex, ring.center()), 0));
            add(new Constraint(id + "_level", Kind.DISTANCE_ALONG, List.of(lead, vertex, ring.center()), 0));
        }
        add(new Constraint(
                id + "_angle",
                Kind.ANGLE,
                List.of(lead, vertex, image),
                isFlat ? angle : Math.abs(Unit.TURN.wrap(angle))));
    }

    private void mirror(String mirror) {
        Shape shape = entity(mirror).shape();
        UnaryOperator<Vec3> toMirror;
        if (shape instanceof Shape.Point point) {
            toMirror = place -> point.at().minus(place);
        } else if (shape instanceof Shape.Plane plane) {
            toMirror = place -> plane.normal()
                    .times((plane.offset() - plane.normal().dot(place))
                            / plane.normal().dot(plane.normal()));
        } else if (shape instanceof Shape.Workplane plane) {
            toMirror = place -> plane.normal()
                    .unit()
                    .times(plane.normal().unit().dot(plane.origin().minus(place)));
        } else {
            Vec3 along = direction("mirror", mirror);
            toMirror = place -> place(pointsOf(mirror).get(0)).minus(place).across(along);
        }
        List<String> all = instances(
                request.id(),
                request.entities(),
                2,
                (copy, place) -> place.plus(toMirror.apply(place).times(2)),
                heldBy(mirror),
                isFlat && shape instanceof Shape.Segment);
        add(new Constraint(request.id(), Kind.MIRROR, prefixed(mirror, all), 0));
    }

    private void offset(double distance) {
        List<String> originals = request.entities();
        Map<String, Vec3> corners = OffsetCorners.of(system, request, distance);
        Copier copier = new Copier(
                system,
                entities,
                "_" + request.id() + "_1",
                corners::getOrDefault,
                point -> !corners.containsKey(point),
                false);
        List<String> copies = originals.stream().map(copier::copy).toList();
        copier.made().forEach(this::add);
        add(new Constraint(
                request.id(),
                Kind.OFFSET,
                Stream.concat(originals.stream(), copies.stream()).toList(),
                0));
        String start =
                copier.copy(((Stroke) system.asGiven(originals.get(0))).start().id());
        add(new Constraint(
                request.id() + "_distance", Kind.DISTANCE, List.of(start, originals.get(0)), Math.abs(distance)));
    }

    /** The ids of the originals, and then of each copy of them. */
    private List<String> instances(
            String id,
            List<String> originals,
            int count,
            BiFunction<Integer, Vec3, Vec3> motion,
            Predicate<String> stays,
            boolean reverses) {
        if (count < 2) {
            throw bad("count", "needs a count of 2 or more, not " + count);
        }
        if ((count - 1L)
                        * originals.stream()
                                .mapToInt(original -> pointsOf(original).size())
                                .sum()
                > MOST_COPIES) {
            throw refusal(
                    request, Refusal.Reason.LIMIT_EXCEEDED, "count", "would copy more than " + MOST_COPIES + " points");
        }
        List<String> all = new ArrayList<>(originals);
        for (int index = 1; index < count; index++) {
            int copy = index;
            Copier copier = new Copier(
                    system,
                    entities,
                    "_" + id + "_" + copy,
                    (point, place) -> motion.apply(copy, place),
                    stays,
                    reverses);
            originals.forEach(original -> all.add(copier.copy(original)));
            copier.made().forEach(this::add);
        }
        return all;
    }

    private Predicate<String> heldBy(String guide) {
        return point -> system.joints().holds(guide, system.asGiven(guide), point);
    }

    private static List<String> prefixed(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private void construct(String id, Shape shape) {
        add(new Entity(id, shape, true, 0, workplane));
    }

    private void add(Entity entity) {
        Validation.checkId("entity", entity.id(), entities.put(entity.id(), entity) == null);
        edits.add(new Edit.AddEntity(entity));
    }

    private void add(Constraint constraint) {
        edits.add(new Edit.AddConstraint(constraint));
    }

    private Entity entity(String id) {
        return Optional.ofNullable(entities.get(id)).orElseThrow(() -> Validation.unknown("entity", id));
    }

    private List<String> pointsOf(String id) {
        return entity(id).shape().parts().isEmpty()
                ? List.of(id)
                : entity(id).shape().parts();
    }

    private Vec3 place(String id) {
        if (entity(id).shape() instanceof Shape.Point point) {
            return point.at();
        }
        throw bad("entities", "needs a point, not the " + entity(id).shape().noun() + " '" + id + "'");
    }

    private Vec3 direction(String field, String id) {
        if (entity(id).shape() instanceof Shape.Segment segment
                && !place(segment.start()).equals(place(segment.end()))) {
            return place(segment.end()).minus(place(segment.start())).unit();
        }
        throw bad(
                field,
                "needs a segment of some length as its " + field + ", not the "
                        + entity(id).shape().noun() + " '" + id + "'");
    }

    private double nonZero(String field, double number) {
        if (number == 0 || !Validation.isUsable(number)) {
            throw bad(field, "needs its " + field + " finite and other than 0, not " + number);
        }
        return number;
    }

    private Refusal bad(String field, String complaint) {
        return refusal(request, Refusal.Reason.BAD_VALUE, field, complaint);
    }

    static Refusal refusal(Edit.Replicate request, Refusal.Reason reason, String field, String complaint) {
        return new Refusal(reason, request.id(), field, "The replication '" + request.id() + "' " + complaint + ".");
    }
}
