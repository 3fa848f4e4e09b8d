package dev.bricard.kernel.edit;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Makes one copy of some entities, with the points that they are built on. Points that are tied get one copy. */
final class Copier {
    private final SketchSystem system;
    private final Map<String, Entity> entities;
    private final String suffix;
    private final BiFunction<String, Vec3, Vec3> motion;
    private final Predicate<String> stays;
    private final boolean reverses;
    private final Map<String, String> copies = new HashMap<>();
    private final List<Entity> made = new ArrayList<>();

    /**
     * @param motion gives the place of a point's copy, from its id and its own place
     * @param stays which points are their own copies
     * @param reverses whether the motion turns counter-clockwise into clockwise
     */
    Copier(
            SketchSystem system,
            Map<String, Entity> entities,
            String suffix,
            BiFunction<String, Vec3, Vec3> motion,
            Predicate<String> stays,
            boolean reverses) {
        this.system = system;
        this.entities = entities;
        this.suffix = suffix;
        this.motion = motion;
        this.stays = stays;
        this.reverses = reverses;
    }

    List<Entity> made() {
        return made;
    }

    /** The id of an entity's copy, which is made when it is first asked for. */
    String copy(String id) {
        Entity entity = Objects.requireNonNull(entities.get(id));
        boolean isPoint = entity.shape() instanceof Shape.Point;
        if (isPoint && stays.test(id)) {
            return id;
        }
        String key = isPoint ? system.joints().placeOf(id) : id;
        if (!copies.containsKey(key)) {
            Shape shape = copy(id, entity.shape());
            made.add(new Entity(id + suffix, shape, entity.construction(), entity.weight(), entity.drawnOn()));
            copies.put(key, id + suffix);
        }
        return Objects.requireNonNull(copies.get(key));
    }

    private Shape copy(String id, Shape shape) {
        List<String> points =
                new ArrayList<>(shape.parts().stream().map(this::copy).toList());
        if (reverses && (shape instanceof Shape.Arc || shape instanceof Shape.EllipticalArc)) {
            Collections.swap(points, points.size() - 2, points.size() - 1);
        }
        if (shape instanceof Shape.Point point) {
            return new Shape.Point(motion.apply(id, point.at()));
        } else if (shape instanceof Shape.Segment) {
            return new Shape.Segment(points.get(0), points.get(1));
        } else if (shape instanceof Shape.Circle circle && circle.normal() == null) {
            return new Shape.Circle(points.get(0), circle.radius(), null);
        } else if (shape instanceof Shape.Sphere sphere) {
            return new Shape.Sphere(points.get(0), sphere.radius());
        } else if (shape instanceof Shape.Arc) {
            return new Shape.Arc(points.get(0), points.get(1), points.get(2));
        } else if (shape instanceof Shape.Bend bend) {
            return new Shape.Bend(points.get(0), points.get(1), reverses ? -bend.bulge() : bend.bulge());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return new Shape.Ellipse(points.get(0), points.get(1), ellipse.minorRadius());
        } else if (shape instanceof Shape.EllipticalArc arc) {
            return new Shape.EllipticalArc(
                    points.get(0), points.get(1), arc.minorRadius(), points.get(2), points.get(3));
        } else if (shape instanceof Shape.Spline spline) {
            return new Shape.Spline(List.copyOf(points), spline.degree(), spline.knots(), spline.weights());
        }
        throw new Refusal(
                Refusal.Reason.BAD_OPERANDS,
                id,
                "entities",
                "The " + shape.noun() + " '" + id
                        + "' cannot be copied: only points, spheres, segments and flat curves can.");
    }
}
