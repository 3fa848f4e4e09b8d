package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The formulas that place each entity, and the rules that entities have of their own. */
final class Figures {
    /** The points p with normal · p = offset, for a unit normal. */
    record Plane(Triple normal, Formula offset) {
        Formula height(Triple place) {
            return normal.dot(place).minus(offset);
        }
    }

    /** A circle, the circle of an arc, or a sphere. */
    record Round(String id, Triple center, Formula radius) {}

    /** A place as the origin of the rigid piece that carries it, and an arm whose square does not depend on the pose. */
    private record Carried(Triple origin, Triple arm, Formula squaredArm) {}

    /** Less than this out of line or out of plane is rounding, in a body that is drawn straight or flat. */
    private static final double FLAT = 1e-13;

    final Outline outline;
    final Frame frame;
    private final Outline start;
    private final Draft draft;
    private final Map<String, Triple> positions = new HashMap<>();
    private final Map<String, Carried> carried = new HashMap<>();
    private final Map<String, Formula> radii = new HashMap<>();
    private final Map<String, Plane> planes = new HashMap<>();

    /** For each cluster, its places in its own frame. */
    private final List<Map<String, Triple>> shapes = new ArrayList<>();

    /** Each a round and a place that some equation already puts on it. */
    private final Set<List<String>> incidences = new HashSet<>();

    Figures(Outline outline, Outline start, List<List<String>> clusters, Draft draft) {
        this.outline = outline;
        this.start = start;
        this.draft = draft;
        frame = new Frame(outline, start);
        for (String id : outline.fixedPoints()) {
            draft.begin(Equation.Origin.ENTITY, id);
            put(id, frame.constant(outline.at(id)));
        }
        outline.idsOf(Shape.Body.class).stream()
                .filter(id -> !outline.isFixed(id))
                .forEach(this::addBody);
        clusters.stream()
                .filter(cluster -> cluster.stream().noneMatch(positions::containsKey))
                .forEach(this::addCluster);
        for (String place : outline.places()) {
            draft.begin(Equation.Origin.ENTITY, place);
            positions.computeIfAbsent(
                    place, unused -> draft.unknown(Unknown.Role.PLACE, started(place), draft.dimension));
        }
        frame.write(draft, this::point);
        outline.sketch.entities().forEach(entity -> add(entity.id(), entity.shape()));
    }

    /** Whether entities of this kind, in a sketch of this dimension, have polynomial forms. */
    static boolean knows(Entity entity, int dimension) {
        Shape shape = entity.shape();
        return entity.drawnOn().isEmpty()
                && (shape instanceof Shape.Point
                        || shape instanceof Shape.Segment
                        || shape instanceof Shape.Sphere
                        || shape instanceof Shape.Plane
                        || shape instanceof Shape.Body
                        || shape instanceof Shape.Spline
                        || (dimension == 2 && (shape instanceof Shape.Circle || shape instanceof Shape.Arc)));
    }

    private Vec3 started(String point) {
        return frame.turned(frame.scaled(start.at(point)));
    }

    private void put(String point, Triple position) {
        Triple before = positions.putIfAbsent(outline.placeOf(point), position);
        if (before != null) {
            draft.zero(position.minus(before));
        }
    }

    private void put(String point, Placement pose, Triple local) {
        if (!positions.containsKey(outline.placeOf(point))) {
            carried.put(outline.placeOf(point), new Carried(pose.origin(), pose.direction(local), local.squared()));
        }
        put(point, pose.place(local));
    }

    private void addBody(String id) {
        draft.begin(Equation.Origin.ENTITY, id);
        List<String> members = outline.closure(id);
        members.forEach(member ->
                drawnRadius(outline.shape(member)).ifPresent(radius -> radii.put(member, frame.length(radius))));
        List<String> points = members.stream()
                .filter(outline::isPoint)
                .sorted(Comparator.comparing(point -> !frame.places.contains(outline.placeOf(point))))
                .toList();
        if (points.isEmpty()) {
            return;
        }
        List<Triple> arms = points.stream()
                .map(point -> frame.constant(outline.at(point)).minus(frame.constant(outline.at(points.get(0)))))
                .toList();
        List<Triple> axes = new ArrayList<>();
        List<Vec3> startArms = new ArrayList<>();
        while (axes.size() < draft.dimension - 1) {
            int longest = IntStream.range(0, arms.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> draft.drawn(across(arms.get(i), axes)).norm()))
                    .orElseThrow();
            if (draft.drawn(across(arms.get(longest), axes)).norm() <= FLAT) {
                break;
            }
            axes.add(across(arms.get(longest), axes).unit());
            startArms.add(started(points.get(longest)).minus(started(points.get(0))));
        }
        if (axes.size() == draft.dimension - 1) {
            Triple last = draft.isFlat() ? axes.get(0).left() : axes.get(0).cross(axes.get(1));
            if (arms.stream().anyMatch(arm -> Math.abs(draft.drawn(arm.dot(last))) > FLAT)) {
                axes.add(last);
            }
        }
        startArms.addAll(List.of(Vec3.X, Vec3.Y));
        Placement pose = Placement.unknown(
                draft,
                started(points.get(0)),
                Placement.axesThrough(draft.dimension, startArms.get(0), startArms.get(1)),
                axes.size());
        for (int i = 0; i < points.size(); i++) {
            Triple arm = arms.get(i);
            put(points.get(i), pose, Triple.of(axis -> axis < axes.size() ? arm.dot(axes.get(axis)) : Formula.ZERO));
        }
    }

    private static Triple across(Triple vector, List<Triple> axes) {
        return axes.stream().reduce(vector, (rest, axis) -> rest.minus(axis.times(axis.dot(rest))));
    }

    /** A cluster is a body whose shape is unknown too. Its first points hold its frame, as others hold the sketch's. */
    private void addCluster(List<String> places) {
        Vec3 origin = started(places.get(0));
        List<Vec3> axes = Placement.axesThrough(
                draft.dimension,
                started(places.get(1)).minus(origin),
                started(places.get(2)).minus(origin));
        Map<String, Triple> shape = new LinkedHashMap<>();
        for (String place : places) {
            draft.begin(Equation.Origin.ENTITY, place);
            Vec3 arm = started(place).minus(origin);
            Vec3 local = new Vec3(arm.dot(axes.get(0)), arm.dot(axes.get(1)), arm.dot(axes.get(2)));
            int index = shape.size();
            Triple position = draft.unknown(Unknown.Role.SHAPE, local, Math.min(index, draft.dimension));
            if (index > 0 && index < draft.dimension) {
                draft.guard(Guard.Sense.FRAME, position.get(index - 1));
            }
            shape.put(place, position);
        }
        draft.begin(Equation.Origin.ENTITY, places.get(0));
        Placement pose = Placement.unknown(draft, origin, axes, draft.dimension);
        shape.forEach((place, local) -> put(place, pose, local));
        shapes.add(shape);
    }

    private void add(String id, Shape shape) {
        draft.begin(Equation.Origin.ENTITY, id);
        if (shape instanceof Shape.Segment segment) {
            if (start.at(segment.start()).distanceTo(start.at(segment.end())) > Guard.NOTHING * frame.unit) {
                draft.keepApart(chord(id));
            }
        } else if (shape instanceof Shape.Arc arc) {
            Triple arm = offset(arc.center(), arc.start());
            radii.put(
                    id,
                    arm.isConstant()
                            ? draft.length(arm)
                            : unknownRadius(draft.drawn(arm).norm()));
            if (start.at(arc.start()).distanceTo(start.at(arc.end())) > Guard.NOTHING * frame.unit) {
                draft.keepApart(offset(arc.start(), arc.end()));
            }
        } else if (shape instanceof Shape.Plane plane) {
            planes.put(id, outline.isFixed(id) ? fixedPlane(plane) : unknownPlane(id, (Shape.Plane) start.shape(id)));
        } else if (outline.isFixed(id)) {
            drawnRadius(shape).ifPresent(radius -> radii.put(id, frame.length(radius)));
        } else {
            drawnRadius(start.shape(id))
                    .ifPresent(radius -> radii.computeIfAbsent(id, unused -> unknownRadius(radius / frame.unit)));
        }
    }

    /** The radius of an entity that holds one itself. */
    static Optional<Double> drawnRadius(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return Optional.of(circle.radius());
        }
        return shape instanceof Shape.Sphere sphere ? Optional.of(sphere.radius()) : Optional.empty();
    }

    private Formula unknownRadius(double drawn) {
        Formula radius = draft.unknown(Unknown.Role.PLACE, drawn);
        draft.guard(Guard.Sense.POSITIVE, radius);
        return radius;
    }

    private Plane fixedPlane(Shape.Plane plane) {
        Triple normal = Triple.of(plane.normal());
        Formula scale =
                new Formula.Constant(draft.length(normal).over(new Interval[0]).reciprocal());
        Formula offset = frame.length(plane.offset()).minus(normal.dot(Triple.of(frame.origin.times(1 / frame.unit))));
        return new Plane(normal.times(scale), offset.times(scale));
    }

    private Plane unknownPlane(String id, Shape.Plane drawn) {
        Vec3 facing = frame.turned(drawn.normal().unit());
        double offset = (drawn.offset() - drawn.normal().dot(frame.origin))
                / drawn.normal().norm()
                / frame.unit;
        Plane plane =
                new Plane(draft.unknown(Unknown.Role.PLACE, facing, 3), draft.unknown(Unknown.Role.PLACE, offset));
        draft.zero(plane.normal.squared().minus(Formula.ONE));
        // A plane is the same either way up, unless an angle is measured from its normal.
        if (outline.constraints().stream()
                .noneMatch(c -> c.kind() == Kind.ANGLE && c.entities().contains(id))) {
            draft.guard(
                    Guard.Sense.POSITIVE, plane.normal.dot(Triple.of(facing.plus(new Vec3(0.0137, 0.0291, 0.0419)))));
        }
        return plane;
    }

    /** Puts the ends of arcs on their circles, where no constraint has done so along the way. */
    void closeArcs() {
        for (String id : outline.idsOf(Shape.Arc.class)) {
            draft.begin(Equation.Origin.ENTITY, id);
            Shape.Arc arc = (Shape.Arc) outline.shape(id);
            putOn(round(id), arc.start());
            putOn(round(id), arc.end());
        }
    }

    void putOn(Round round, String point) {
        if (noteOn(round, point)) {
            draft.zero(point(point).minus(round.center).squared().minus(round.radius.squared()));
        }
    }

    boolean isOn(Round round, String point) {
        return incidences.contains(List.of(round.id, outline.placeOf(point)));
    }

    /** Notes that the equations put a point on a round, and says whether that is news. */
    boolean noteOn(Round round, String point) {
        return incidences.add(List.of(round.id, outline.placeOf(point)));
    }

    Triple point(String id) {
        return Objects.requireNonNull(positions.get(outline.placeOf(id)));
    }

    Triple offset(String from, String to) {
        return point(to).minus(point(from));
    }

    /** The square of the distance between two points: in their cluster's own frame, if they share one. */
    Formula squaredDistance(String from, String to) {
        for (Map<String, Triple> shape : shapes) {
            Triple a = shape.get(outline.placeOf(from));
            Triple b = shape.get(outline.placeOf(to));
            if (a != null && b != null) {
                return b.minus(a).squared();
            }
        }
        Carried a = carried(from);
        Carried b = carried(to);
        Triple between = b.origin.minus(a.origin);
        if (a.origin.equals(b.origin)) {
            return offset(from, to).squared();
        }
        // Knowing that a turn keeps lengths leaves a quarter of the terms.
        Formula mixed = between.dot(b.arm.minus(a.arm)).minus(a.arm.dot(b.arm));
        return between.squared()
                .plus(Formula.of(2).times(mixed))
                .plus(a.squaredArm)
                .plus(b.squaredArm);
    }

    private Carried carried(String point) {
        return carried.getOrDefault(outline.placeOf(point), new Carried(point(point), Triple.ZERO, Formula.ZERO));
    }

    Shape.Segment segment(String id) {
        return (Shape.Segment) outline.shape(id);
    }

    Triple chord(String segment) {
        return offset(segment(segment).start(), segment(segment).end());
    }

    Round round(String id) {
        return new Round(id, point(outline.shape(id).parts().get(0)), Objects.requireNonNull(radii.get(id)));
    }

    Plane plane(String id) {
        return Objects.requireNonNull(planes.get(id));
    }

    List<Map<String, Triple>> clusterShapes() {
        return shapes;
    }
}
