package dev.bricard.kernel.edit;

import dev.bricard.kernel.equation.Readout;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Puller;
import dev.bricard.kernel.solve.Target;
import dev.bricard.kernel.work.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One connected part under a drag, and what has been reported of it. */
final class DraggedPart {
    /** A curve that is pulled through a place should change its own shape before it moves its points. */
    private static final double STEADY_WEIGHT = 1e3;
    /** In the solver's units, a smaller move is rounding. It is reported once it has added up. */
    private static final double STILL = 1e-14;

    private final List<Placed<Entity>> drawnEntities;
    private final List<Placed<Constraint>> drawnConstraints;
    private final List<Placed<Parameter>> drawnParameters;
    private final List<Integer> gripIndices;
    private final Puller puller;
    private final Readout readout;
    private final int[] measuredConstraints;
    private final Entity[] entities;
    private final Constraint[] constraints;
    private final Parameter[] parameters;
    private final double[] reported;

    /** @param gripIndices which of the drag's grips are on this part */
    DraggedPart(Ledgers all, Sketch part, List<Grip> grips, List<Integer> gripIndices, Map<String, Double> weights) {
        drawnEntities = all.entities().placed(part.entities());
        drawnConstraints = all.constraints().placed(part.constraints());
        drawnParameters = all.parameters().placed(part.parameters());
        this.gripIndices = gripIndices;
        List<Grip> own = gripIndices.stream().map(grips::get).toList();
        SketchSystem system = new SketchSystem(part, withSteadyPoints(part, own, weights));
        puller = new Puller(system, own);
        readout = system.readout();
        entities = part.entities().toArray(Entity[]::new);
        constraints = part.constraints().toArray(Constraint[]::new);
        parameters = part.parameters().toArray(Parameter[]::new);
        measuredConstraints = IntStream.range(0, constraints.length)
                .filter(readout::isMeasured)
                .toArray();
        reported = readout.numbers(puller.slots());
    }

    private static Map<String, Double> withSteadyPoints(Sketch part, List<Grip> grips, Map<String, Double> weights) {
        Map<String, Double> all = new HashMap<>(weights);
        Map<String, Entity> byId = part.entitiesById();
        for (Grip grip : grips) {
            Shape shape = Objects.requireNonNull(byId.get(grip.entity())).shape();
            if (grip.mode() == Grip.Mode.THROUGH) {
                // An arc's shape is in its ends, so only its centre is held back.
                List<String> points = shape instanceof Shape.Arc arc ? List.of(arc.center()) : shape.parts();
                points.stream()
                        .filter(id -> Objects.requireNonNull(byId.get(id)).weight() == 0)
                        .forEach(id -> all.putIfAbsent(id, STEADY_WEIGHT));
            }
        }
        return all;
    }

    private List<Target> own(List<Target> targets) {
        return gripIndices.stream().map(targets::get).toList();
    }

    void check(List<Target> targets) {
        puller.check(own(targets));
    }

    boolean move(List<Target> targets, Budget budget) {
        return puller.pull(own(targets), budget);
    }

    /** Adds what has changed since the last report. */
    void report(Drag.Frame frame) {
        double[] numbers = readout.numbers(puller.slots());
        for (int index = 0; index < entities.length; index++) {
            if (readout.differs(index, reported, numbers, STILL)) {
                readout.copy(index, numbers, reported);
                entities[index] = readout.entity(index, numbers);
                frame.moved().add(entities[index]);
            }
        }
        for (int index : measuredConstraints) {
            Constraint now = readout.constraint(index, numbers);
            if (!now.equals(constraints[index])) {
                constraints[index] = now;
                frame.measured().add(now);
            }
        }
        List<Parameter> now = readout.parameters(numbers);
        for (int index = 0; index < parameters.length; index++) {
            if (!now.get(index).equals(parameters[index])) {
                parameters[index] = now.get(index);
                frame.parameters().add(parameters[index]);
            }
        }
    }

    Stream<Placed<Entity>> changedEntities() {
        return changed(drawnEntities, entities);
    }

    Stream<Placed<Constraint>> changedConstraints() {
        return changed(drawnConstraints, constraints);
    }

    Stream<Placed<Parameter>> changedParameters() {
        return changed(drawnParameters, parameters);
    }

    private static <T> Stream<Placed<T>> changed(List<Placed<T>> drawn, T[] now) {
        return IntStream.range(0, now.length)
                .filter(index -> !now[index].equals(drawn.get(index).item()))
                .mapToObj(index -> new Placed<>(drawn.get(index).position(), now[index]));
    }
}
