package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Body;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Own;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Tape;
import dev.bricard.kernel.tape.Vector;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which entities can move: random velocities of the whole part, seen at one entity and reduced. */
final class Motions {
    /** Beside the random velocities, whose components are about 1, a slower one is rounding. */
    private static final double STILL = 1e-8;

    private static final int SPARE_SAMPLES = 2;

    private final SketchSystem system;
    private final Witness witness;
    private final Budget budget;
    private final double[] drawing;

    Motions(Sketch part, Budget budget) {
        this.budget = budget;
        system = new SketchSystem(part, Map.of());
        Settler settler = new Settler(system, Tolerance.of(system, 0), budget);
        drawing = settler.drawing();
        witness = new Witness(system, settler, drawing, budget);
    }

    /**
     * Directions are those at the sketch as given. At a dead point or a singular position they are too few or too many,
     * and those of the witness beside it stand in.
     */
    List<Mobility> of(List<String> ids) {
        List<Mobility> here = at(drawing, ids);
        List<Mobility> near = at(witness.slots(), ids);
        return IntStream.range(0, ids.size())
                .mapToObj(i ->
                        here.get(i).motions().size() == near.get(i).motions().size() ? here.get(i) : near.get(i))
                .toList();
    }

    private List<Mobility> at(double[] slots, List<String> ids) {
        int freedoms = system.state().unknowns() - witness.rankAt(slots);
        List<double[]> samples = new ArrayList<>();
        List<Mobility> mobilities = new ArrayList<>();
        for (String id : ids) {
            budget.check();
            View view = new View(id, system.placed(id), slots);
            int needed = freedoms == 0 ? 0 : Math.min(freedoms, view.mostFreedoms()) + SPARE_SAMPLES;
            while (samples.size() < needed) {
                samples.add(witness.randomFreedom());
            }
            List<double[]> rates =
                    samples.subList(0, needed).stream().map(view::rates).toList();
            mobilities.add(
                    new Mobility(id, echelon(rates).stream().map(view::motion).toList()));
        }
        return mobilities;
    }

    /** A basis of the span in reduced echelon form, so that a free point moves along x and y and not at random. */
    private static List<double[]> echelon(List<double[]> vectors) {
        List<double[]> rest = new ArrayList<>(vectors);
        List<double[]> basis = new ArrayList<>();
        while (true) {
            double largest =
                    rest.stream().flatMapToDouble(Arrays::stream).map(Math::abs).reduce(0, Math::max);
            if (!(largest > STILL)) {
                return basis;
            }
            int column = IntStream.iterate(0, at -> at + 1)
                    .filter(at -> rest.stream().anyMatch(vector -> Math.abs(vector[at]) >= largest / 100))
                    .findFirst()
                    .orElseThrow();
            double[] pivot = Collections.max(rest, Comparator.comparingDouble(vector -> Math.abs(vector[column])));
            rest.remove(pivot);
            double lead = pivot[column];
            Arrays.setAll(pivot, at -> pivot[at] / lead);
            Stream.concat(rest.stream(), basis.stream()).forEach(vector -> {
                double multiple = vector[column];
                Arrays.setAll(vector, at -> vector[at] - multiple * pivot[at]);
            });
            basis.add(pivot);
        }
    }

    /** The numbers that say where one entity is: its axes, its places, and its own number, in that order. */
    private final class View {
        private final Figure figure;
        private final Map<String, Vector> places = new LinkedHashMap<>();
        private final List<Vector> axes;
        private final Tape tape;
        private final double[] gradients;

        View(String id, Figure figure, double[] slots) {
            this.figure = figure;
            Own own = figure.own();
            axes = own.axes();
            figure.points().forEach(point -> places.put(point.id(), point.at()));
            if (places.isEmpty()) {
                places.put(id, Objects.requireNonNull(own.place()));
            }
            List<Scalar> formulas = new ArrayList<>();
            Stream.concat(axes.stream(), places.values().stream())
                    .forEach(vector -> Collections.addAll(formulas, vector.x(), vector.y(), vector.z()));
            formulas.add(Objects.requireNonNullElse(own.number(), Scalar.ZERO));
            tape = Tape.withGradients(system.state(), formulas);
            tape.evaluate(slots);
            gradients = new double[tape.sparsity().entries()];
            tape.jacobian(gradients);
        }

        int mostFreedoms() {
            return figure instanceof Body ? 6 : tape.sparsity().rows();
        }

        double[] rates(double[] velocity) {
            Sparsity sparsity = tape.sparsity();
            double[] rates = new double[sparsity.rows()];
            for (int row = 0; row < rates.length; row++) {
                for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                    rates[row] += gradients[entry] * velocity[sparsity.column(entry)];
                }
            }
            return rates;
        }

        /** In the host's units, at the speed at which the fastest place goes at 1, or else the turn or the growth. */
        Mobility.Motion motion(double[] rates) {
            double unit = system.scale().unit();
            Vec3 rotation = Vec3.ZERO;
            for (int i = 0; i < axes.size(); i++) {
                Vec3 axis = new Vec3(tape.value(3 * i), tape.value(3 * i + 1), tape.value(3 * i + 2));
                rotation = rotation.plus(axis.cross(Vec3.read(rates, 3 * i)).times(axes.size() == 1 ? 1 : 0.5));
            }
            Map<String, Vec3> velocities = new LinkedHashMap<>();
            places.keySet().forEach(id -> velocities.put(id, Vec3.read(rates, 3 * (axes.size() + velocities.size()))));
            boolean isBulge = (figure instanceof Lifted curve ? curve.flat() : figure) instanceof Bend;
            double growth = rates[rates.length - 1] * (isBulge ? 1 : unit);
            double fastest =
                    velocities.values().stream().mapToDouble(Vec3::norm).reduce(0, Math::max);
            double speed =
                    fastest > STILL ? fastest * unit : rotation.norm() > STILL ? rotation.norm() : Math.abs(growth);
            velocities.replaceAll((id, velocity) -> velocity.times(unit / speed));
            return new Mobility.Motion(velocities, rotation.times(1 / speed), growth / speed);
        }
    }
}
