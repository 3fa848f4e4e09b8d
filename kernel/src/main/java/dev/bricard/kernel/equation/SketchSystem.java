package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Joints;
import dev.bricard.kernel.constraint.Reading;
import dev.bricard.kernel.constraint.Request;
import dev.bricard.kernel.constraint.Statement;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The equations of one connected part of a sketch. */
public final class SketchSystem {
    private final Sketch part;
    private final Equations equations = new Equations();
    private final Figures figures;
    private final List<Reading> readings;
    private final boolean weighted;
    private @Nullable Readout readout;

    /**
     * Writes the equations.
     *
     * @param part a sketch that has passed {@link Validation}
     * @param weights by entity id, replacing the entities' own
     * @throws Refusal if a constraint's operands, value or side do not suit its kind
     */
    public SketchSystem(Sketch part, Map<String, Double> weights) {
        this.part = part;
        Map<String, Entity> entities = part.entitiesById();
        List<Request> requests = new ArrayList<>(part.constraints().size());
        for (Constraint c : part.constraints()) {
            requests.add(new Request(requests.size(), c.id(), c.kind(), c.entities(), c.value(), c.drives(), c.side()));
        }
        Joints joints = new Joints(
                requests, id -> Objects.requireNonNull(entities.get(id)).shape() instanceof Shape.Point);
        Masses masses = new Masses(part.entities(), weights);
        weighted = !masses.areAllOne();
        figures = new Figures(part, entities, Extent.of(part, entities), masses, joints, equations);
        PartScene scene = new PartScene(part.dimension(), "", figures, joints, equations);
        readings = new ArrayList<>(requests.size());
        requests.forEach(request -> readings.add(Statement.write(request, scene.viewOf(request.entities()))));
    }

    public Sketch part() {
        return part;
    }

    public Scale scale() {
        return figures.scale();
    }

    public Equations equations() {
        return equations;
    }

    public State state() {
        return equations.state();
    }

    public List<Row> rows() {
        return equations.rows();
    }

    public boolean isWeighted() {
        return weighted;
    }

    public Entity entity(String id) {
        return figures.entity(id);
    }

    /** An entity in the coordinates in which it was given. */
    public Figure asGiven(String id) {
        return figures.asGiven(id);
    }

    /** An entity in the sketch's coordinates. */
    public Figure placed(String id) {
        return figures.placed(id);
    }

    /** Whether a row is part of a dimension, and not of a relation or an entity's shape. */
    public boolean isDimension(Row row) {
        return row.owner() != Row.SHAPE
                && part.constraints().get(row.owner()).kind().isDimension();
    }

    public Readout readout() {
        if (readout == null) {
            readout = new Readout(this, readings);
        }
        return readout;
    }
}
