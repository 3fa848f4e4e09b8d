package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Joints;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Reading;
import dev.bricard.kernel.constraint.Request;
import dev.bricard.kernel.constraint.Statement;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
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

    private final Equations equations = new Equations();
    private final Figures figures;
    private final List<Reading> readings;
    private final boolean weighted;
    private final Definitions definitions;
    private final Joints joints;
    private final Values values;
    private final @Nullable Redrawing redrawing;
    private Sketch part;
    private Scale scale;
    private @Nullable Readout readout;

    /** The equations, with some weights by entity id that replace the entities' own. */
    public SketchSystem(Sketch part, Map<String, Double> weights) {
        this(part, new Start(weights, Map.of()));
    }

    /**
     * Writes the equations.
     *
     * @param given a sketch that has passed {@link Validation}
     * @throws Refusal if a constraint's operands, value or side do not suit its kind
     */
    public SketchSystem(Sketch given, Start start) {
        definitions = Definitions.of(given);
        part = definitions.evaluated();
        Map<String, Entity> entities = part.entitiesById();
        List<Request> requests = new ArrayList<>(part.constraints().size());
        for (Constraint c : part.constraints()) {
            double value = definitions.varies(c) ? Double.NaN : c.value();
            Range range = c.binds() ? c.range() : Range.NONE;
            requests.add(new Request(
                    requests.size(), c.id(), c.kind(), c.entities(), value, c.drives(), c.side(), range, c.count()));
        }
        joints = new Joints(
                requests, id -> Objects.requireNonNull(entities.get(id)).shape() instanceof Shape.Point);
        Masses masses = new Masses(part.entities(), start.weights());
        weighted = !masses.areAllOne();
        figures = new Figures(part, entities, Extent.of(part, entities), masses, joints, equations);
        PartScene scene = new PartScene(part.dimension(), "", figures, joints, equations);
        readings = new ArrayList<>(requests.size());
        requests.forEach(request -> readings.add(Statement.write(request, scene.viewOf(request.entities()))));
        equations.dropInheritedRules();
        scale = figures.scale();
        values = new Values(part, definitions, readings, equations, start.formerValues());
        redrawing = start.weights().isEmpty() && Redrawing.suits(part, readings) ? new Redrawing(this, readings) : null;
    }

    public boolean canRedraw() {
        return redrawing != null;
    }

    /**
     * Becomes what the constructor would make of another valid part, if that differs only in coordinates and values.
     *
     * @return whether it did
     */
    public boolean redraw(Sketch next) {
        Scale nextScale = redrawing == null ? null : redrawing.scaleFor(next).orElse(null);
        if (redrawing == null || nextScale == null) {
            return false;
        }
        redrawing.apply(next, nextScale);
        part = next;
        scale = nextScale;
        if (readout != null) {
            readout.redraw();
        }
        return true;
    }

    /** The part, with the values of its constant expressions filled in. */
    public Sketch part() {
        return part;
    }

    public Scale scale() {
        return scale;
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

    public Definitions definitions() {
        return definitions;
    }

    public Joints joints() {
        return joints;
    }

    /** The least value above 0 that a dimension asks for outright, in the solver's units. */
    public double smallestAsked() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < readings.size(); index++) {
            Reading.Measure measure = readings.get(index).measure();
            Constraint constraint = part.constraints().get(index);
            if (measure != null && measure.row() != null && constraint.drives() && !definitions.varies(constraint)) {
                double asked = Math.abs(measure.in(scale.unit()).toSolver(constraint.value()));
                smallest = asked > 0 ? Math.min(smallest, asked) : smallest;
            }
        }
        return smallest;
    }

    public List<Dial> dials() {
        return values.dials();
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

    /** Whether a row asks for a value, and is not part of a relation, a range or an entity's shape. */
    public boolean isDimension(Row row) {
        if (row.owner() == Row.SHAPE) {
            return dials().stream().anyMatch(dial -> dial.row().equals(row));
        }
        Constraint constraint = part.constraints().get(row.owner());
        return constraint.kind().isDimension() && constraint.drives();
    }

    public Readout readout() {
        if (readout == null) {
            readout = new Readout(this, readings, values);
        }
        return readout;
    }
}
