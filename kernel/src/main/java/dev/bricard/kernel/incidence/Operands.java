package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Looks up what the ids in a sketch's constraints stand for. */
final class Operands {
    private final Map<String, Entity> entities;

    Operands(Sketch sketch) {
        entities = sketch.entitiesById();
    }

    Shape shapeOf(String id) {
        Entity entity = entities.get(id);
        if (entity == null) {
            throw new Refusal(Refusal.Reason.UNKNOWN_ID, id, "", "There is no entity \"" + id + "\".");
        }
        return entity.shape();
    }

    /** A letter for each operand: P for a point, S for a segment, F for a plane or workplane, and ? for others. */
    String signatureOf(Constraint constraint) {
        StringBuilder letters = new StringBuilder();
        for (String id : constraint.entities()) {
            Shape shape = shapeOf(id);
            boolean isPlane = shape instanceof Shape.Plane || shape instanceof Shape.Workplane;
            letters.append(
                    shape instanceof Shape.Point ? 'P' : shape instanceof Shape.Segment ? 'S' : isPlane ? 'F' : '?');
        }
        return letters.toString();
    }

    /** The points among some entities, and those that the others are built on. */
    List<String> pointsOf(List<String> ids) {
        List<String> points = new ArrayList<>();
        for (String id : ids) {
            Shape shape = shapeOf(id);
            points.addAll(shape instanceof Shape.Point ? List.of(id) : pointsOf(shape.parts()));
        }
        return points;
    }

    /** Where each point is drawn in space, in the sketch's order. */
    Map<String, Vec3> places() {
        Map<String, Vec3> places = new LinkedHashMap<>(2 * entities.size());
        for (Entity entity : entities.values()) {
            if (entity.shape() instanceof Shape.Point point) {
                places.put(
                        entity.id(),
                        !entity.drawnOn().isEmpty() && shapeOf(entity.drawnOn()) instanceof Shape.Workplane plane
                                ? plane.toSpace(point.at())
                                : point.at());
            }
        }
        return places;
    }

    String workplaneOf(String id) {
        return Objects.requireNonNull(entities.get(id)).drawnOn();
    }
}
