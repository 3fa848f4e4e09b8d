package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Reading;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Pose;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the solver's slots back into entities and constraints. What has not moved keeps its numbers to the last bit. */
public final class Readout {
    private final SketchSystem system;
    private final List<Reading> readings;
    private final List<Scalar> formulas = new ArrayList<>();
    /** Where each entity's numbers start, and after the last, each constraint's, and then the parameters'. */
    private final int[] start;

    private final Tape tape;
    private double[] drawn;

    Readout(SketchSystem system, List<Reading> readings, Values values) {
        this.system = system;
        this.readings = readings;
        IntList starts = new IntList();
        for (Entity entity : system.part().entities()) {
            starts.add(formulas.size());
            formulas.addAll(system.asGiven(entity.id()).own().flattened());
        }
        for (int index = 0; index < readings.size(); index++) {
            starts.add(formulas.size());
            Reading.Measure measure = readings.get(index).measure();
            if (measure != null && isMeasured(index)) {
                formulas.add(measure.formula());
            }
            formulas.addAll(readings.get(index).openSides().values());
        }
        starts.add(formulas.size());
        for (Parameter parameter : system.part().parameters()) {
            boolean isConstant =
                    system.definitions().constant(Name.of(parameter)).isPresent();
            formulas.add(isConstant ? Scalar.of(parameter.value()) : values.valueOf(Name.of(parameter)));
        }
        start = starts.toArray();
        tape = Tape.ofValues(system.state(), formulas);
        drawn = numbers(system.state().drawing());
    }

    void redraw() {
        drawn = numbers(system.state().drawing());
    }

    /** Whether a constraint's value comes from the figure: it is a reference, or its expression varies. */
    public boolean isMeasured(int index) {
        Constraint constraint = system.part().constraints().get(index);
        return constraint.reference()
                || (constraint.kind().isDimension() && system.definitions().varies(constraint));
    }

    /** Everything that there is to read at some slots, for the other methods. */
    public double[] numbers(double[] slots) {
        tape.evaluate(slots);
        double[] numbers = new double[formulas.size()];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = tape.value(at);
        }
        return numbers;
    }

    public Sketch sketch(double[] slots) {
        double[] numbers = numbers(slots);
        Sketch part = system.part();
        Entity[] entities = new Entity[part.entities().size()];
        for (int index = 0; index < entities.length; index++) {
            entities[index] = entity(index, numbers);
        }
        Constraint[] constraints = new Constraint[readings.size()];
        for (int index = 0; index < constraints.length; index++) {
            constraints[index] = constraint(index, numbers);
        }
        return new Sketch(part.dimension(), Arrays.asList(entities), Arrays.asList(constraints), parameters(numbers));
    }

    /** Whether the numbers that an entity holds itself differ by more than a tolerance. */
    public boolean differs(int entity, double[] before, double[] after, double tolerance) {
        for (int at = start[entity]; at < start[entity + 1]; at++) {
            if (Math.abs(after[at] - before[at]) > tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Copies the numbers that an entity holds itself. */
    public void copy(int entity, double[] from, double[] to) {
        System.arraycopy(from, start[entity], to, start[entity], start[entity + 1] - start[entity]);
    }

    public Entity entity(int index, double[] numbers) {
        Entity entity = system.part().entities().get(index);
        return differs(index, drawn, numbers, 1e-15) ? entity.withShape(shape(entity, numbers, start[index])) : entity;
    }

    private Shape shape(Entity entity, double[] numbers, int at) {
        Scale scale = system.scale().of(entity);
        Shape shape = entity.shape();
        if (shape instanceof Shape.Point point) {
            Vec3 moved = scale.toHost(Vec3.read(numbers, at));
            return new Shape.Point(new Vec3(
                    numbers[at] == drawn[at] ? point.at().x() : moved.x(),
                    numbers[at + 1] == drawn[at + 1] ? point.at().y() : moved.y(),
                    numbers[at + 2] == drawn[at + 2] ? point.at().z() : moved.z()));
        } else if (shape instanceof Shape.Circle circle) {
            return circle.normal() == null
                    ? new Shape.Circle(circle.center(), numbers[at] * scale.unit(), null)
                    : new Shape.Circle(circle.center(), numbers[at + 3] * scale.unit(), Vec3.read(numbers, at));
        } else if (shape instanceof Shape.Sphere sphere) {
            return new Shape.Sphere(sphere.center(), numbers[at] * scale.unit());
        } else if (shape instanceof Shape.Bend bend) {
            return new Shape.Bend(bend.start(), bend.end(), numbers[at]);
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return new Shape.Ellipse(ellipse.center(), ellipse.major(), numbers[at] * scale.unit());
        } else if (shape instanceof Shape.EllipticalArc arc) {
            return new Shape.EllipticalArc(
                    arc.center(), arc.major(), numbers[at] * scale.unit(), arc.start(), arc.end());
        }
        Vec3 origin = scale.toHost(Vec3.read(numbers, at));
        Vec3 firstAxis = Vec3.read(numbers, at + 3);
        if (shape instanceof Shape.Plane) {
            return new Shape.Plane(firstAxis, firstAxis.dot(origin));
        } else if (shape instanceof Shape.Workplane) {
            return new Shape.Workplane(origin, Vec3.read(numbers, at + 9), firstAxis);
        }
        Shape.Body body = (Shape.Body) shape;
        Rotation turn = Rotation.toAxes(firstAxis, Vec3.read(numbers, at + 6), Vec3.read(numbers, at + 9));
        Vec3 arm = body.pose().translation().minus(scale.toHost(Vec3.read(drawn, at)));
        Vec3 rotation = turn.after(Rotation.of(body.pose().rotation())).turn();
        return new Shape.Body(body.members(), new Pose(origin.plus(turn.apply(arm)), rotation));
    }

    public List<Parameter> parameters(double[] numbers) {
        List<Parameter> parameters = new ArrayList<>(system.part().parameters());
        for (int index = 0; index < parameters.size(); index++) {
            double value = numbers[start[start.length - 1] + index];
            if (Validation.isUsable(value)) {
                parameters.set(index, parameters.get(index).withValue(value));
            }
        }
        return parameters;
    }

    /** A constraint with its side filled in, and its value if that is measured. */
    public Constraint constraint(int index, double[] numbers) {
        Constraint constraint = system.part().constraints().get(index);
        Reading reading = readings.get(index);
        int at = start[system.part().entities().size() + index];
        if (constraint.suppressed()) {
            return constraint;
        }
        if (isMeasured(index)) {
            double value = measureOf(index).toHost(numbers[at++]);
            constraint =
                    Double.isFinite(value) && value != constraint.value() ? constraint.withValue(value) : constraint;
        }
        Side side = constraint.reference() ? constraint.side() : reading.side();
        if (!reading.openSides().isEmpty()) {
            Map<Side, Double> gaps = new EnumMap<>(Side.class);
            for (Side open : reading.openSides().keySet()) {
                gaps.put(open, numbers[at++]);
            }
            side = Reading.widest(gaps);
        }
        return side == constraint.side() ? constraint : constraint.withSide(side);
    }

    /** What a dimension measures at some slots, for the host. */
    public double measure(int index, double[] slots) {
        return measureOf(index).toHost(valueAt(measureOf(index).formula(), slots));
    }

    private Reading.Measure measureOf(int index) {
        return Objects.requireNonNull(readings.get(index).measure())
                .in(system.scale().unit());
    }

    public double valueAt(Scalar formula, double[] slots) {
        Tape one = Tape.ofValues(system.state(), List.of(formula));
        one.evaluate(slots);
        return one.value(0);
    }
}
