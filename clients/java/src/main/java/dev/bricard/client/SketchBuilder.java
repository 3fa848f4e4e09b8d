package dev.bricard.client;

import com.google.protobuf.Message;
import dev.bricard.v1.Arc;
import dev.bricard.v1.Circle;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Dimension;
import dev.bricard.v1.Edit;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.Relation;
import dev.bricard.v1.Segment;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.Vector;
import java.util.ArrayList;
import java.util.List;

/** Builds a sketch. Each method takes the new id first. */
public final class SketchBuilder {
    private final Sketch.Builder sketch = Sketch.newBuilder();

    public SketchBuilder() {
        this(2);
    }

    public SketchBuilder(int dimension) {
        sketch.setDimension(dimension);
    }

    public SketchBuilder point(String id, double x, double y) {
        return point(id, x, y, 0);
    }

    public SketchBuilder point(String id, double x, double y, double z) {
        return entity(id, Vector.newBuilder().setX(x).setY(y).setZ(z));
    }

    public SketchBuilder segment(String id, String start, String end) {
        return entity(id, Segment.newBuilder().setStart(start).setEnd(end));
    }

    public SketchBuilder circle(String id, String center, double radius) {
        return entity(id, Circle.newBuilder().setCenter(center).setRadius(radius));
    }

    public SketchBuilder arc(String id, String center, String start, String end) {
        return entity(id, Arc.newBuilder().setCenter(center).setStart(start).setEnd(end));
    }

    /** Adds an entity of any kind, as in {@code entity("s", Sphere.newBuilder().setCenter("c").setRadius(2))}. */
    public SketchBuilder entity(String id, Message.Builder kind) {
        return add(Kinds.set(Entity.newBuilder().setId(id), kind.build()));
    }

    /** Adds a constraint with no number, as in {@code relation("level", HORIZONTAL, "ab")}. */
    public SketchBuilder relation(String id, Constraint.KindCase kind, String... entities) {
        return constraint(id, kind, Relation.newBuilder().addAllEntities(List.of(entities)));
    }

    /** Adds a constraint with a number, as in {@code dimension("width", LENGTH, 10, "ab")}. */
    public SketchBuilder dimension(String id, Constraint.KindCase kind, double value, String... entities) {
        return constraint(
                id,
                kind,
                Dimension.newBuilder().addAllEntities(List.of(entities)).setValue(value));
    }

    /** Adds a dimension whose number is an expression in parameters and other dimensions. */
    public SketchBuilder expression(String id, Constraint.KindCase kind, String expression, String... entities) {
        return constraint(
                id,
                kind,
                Dimension.newBuilder().addAllEntities(List.of(entities)).setExpression(expression));
    }

    /** Adds a constraint of any kind, such as a range, an equation or a pattern. */
    public SketchBuilder constraint(String id, Constraint.KindCase kind, Message.Builder fields) {
        return add(Kinds.set(Constraint.newBuilder().setId(id), kind, fields.build()));
    }

    public SketchBuilder parameter(String name, double value) {
        return add(Parameter.newBuilder().setName(name).setValue(value));
    }

    public SketchBuilder add(Entity.Builder entity) {
        sketch.addEntities(entity);
        return this;
    }

    public SketchBuilder add(Constraint.Builder constraint) {
        sketch.addConstraints(constraint);
        return this;
    }

    public SketchBuilder add(Parameter.Builder parameter) {
        sketch.addParameters(parameter);
        return this;
    }

    public Sketch build() {
        return sketch.build();
    }

    /** The edits that add all of this to a sketch in a session. The name may be empty if it is the only document. */
    public List<Edit> additions(String document) {
        Edit placed = Edit.newBuilder().setDocument(document).build();
        List<Edit> edits = new ArrayList<>();
        sketch.getParametersList()
                .forEach(each ->
                        edits.add(placed.toBuilder().setSetParameter(each).build()));
        sketch.getEntitiesList()
                .forEach(each -> edits.add(placed.toBuilder().setAddEntity(each).build()));
        sketch.getConstraintsList()
                .forEach(each ->
                        edits.add(placed.toBuilder().setAddConstraint(each).build()));
        return edits;
    }
}
