package dev.bricard.client;

import dev.bricard.v1.Constraint;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.Vector;
import java.util.Map;
import java.util.NoSuchElementException;

/** A sketch whose parts can be looked up by id. */
public record SketchView(
        int dimension,
        Map<String, Entity> entities,
        Map<String, Constraint> constraints,
        Map<String, Parameter> parameters) {
    static final SketchView EMPTY = of(Sketch.getDefaultInstance());

    public static SketchView of(Sketch sketch) {
        return new SketchView(
                sketch.getDimension() == 0 ? 2 : sketch.getDimension(),
                Items.byId(sketch.getEntitiesList(), Entity::getId),
                Items.byId(sketch.getConstraintsList(), Constraint::getId),
                Items.byId(sketch.getParametersList(), Parameter::getName));
    }

    /** Where a point is. */
    public Vector place(String point) {
        Entity entity = entities.get(point);
        if (entity == null || !entity.hasPoint()) {
            throw new NoSuchElementException('"' + point + "\" is not a point.");
        }
        return entity.getPoint();
    }

    public Sketch toMessage() {
        return Sketch.newBuilder()
                .setDimension(dimension)
                .addAllEntities(entities.values())
                .addAllConstraints(constraints.values())
                .addAllParameters(parameters.values())
                .build();
    }

    SketchView after(SketchChange change) {
        return new SketchView(
                change.getDimension() == 0 ? dimension : change.getDimension(),
                Items.updated(entities, change.getRemovedEntitiesList(), change.getEntitiesList(), Entity::getId),
                Items.updated(
                        constraints,
                        change.getRemovedConstraintsList(),
                        change.getConstraintsList(),
                        Constraint::getId),
                Items.updated(
                        parameters, change.getRemovedParametersList(), change.getParametersList(), Parameter::getName));
    }
}
