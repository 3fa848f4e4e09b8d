package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Reading;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Tape;
import dev.bricard.kernel.tape.Translation;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each name its formula, and writes the rows of the dimensions and equations that have expressions. */
final class Values {
    /** A slope below this, per share of a free parameter's own value, is none. */
    private static final double FLAT = 1e-14;

    private final Sketch part;
    private final Definitions definitions;
    private final List<Reading> readings;
    private final Equations equations;
    private final Map<Name, Integer> indices = new HashMap<>();
    private final Map<Name, Dial> dials = new LinkedHashMap<>();
    private final Map<Integer, Parameter> freeBySlot = new HashMap<>();
    private final Map<Name, Scalar> freeUnknowns = new HashMap<>();
    private final Map<Name, Scalar> given = new HashMap<>();
    private final Map<Name, Scalar> read = new HashMap<>();

    /** By the index of their constraints. */
    private final Map<Integer, Row> rows = new TreeMap<>();

    Values(
            Sketch part,
            Definitions definitions,
            List<Reading> readings,
            Equations equations,
            Map<Name, Double> former) {
        this.part = part;
        this.definitions = definitions;
        this.readings = readings;
        this.equations = equations;
        if (part.parameters().isEmpty() && definitions.inOrder().isEmpty()) {
            return;
        }
        part.constraints().forEach(constraint -> indices.put(Name.of(constraint), indices.size()));
        definitions.named().stream()
                .filter(former::containsKey)
                .forEach(name -> addDial(name, former.getOrDefault(name, 0.0)));
        for (Parameter parameter : part.parameters()) {
            if (parameter.free()) {
                freeBySlot.put(equations.state().size(), parameter);
                freeUnknowns.put(Name.of(parameter), equations.state().unknown(0, Equations.AUXILIARY_MASS));
            }
        }
        write(Map.of());
        if (!freeBySlot.isEmpty()) {
            write(slopesOfFreeParameters());
        }
        install();
    }

    private void addDial(Name name, double from) {
        double to = definitions.constant(name).orElse(from);
        if (to != from) {
            Scalar progress = equations.state().unknown(0, 1);
            dials.put(
                    name,
                    new Dial(
                            name.text(),
                            progress.times(to - from).plus(from),
                            new Row(progress, 1, Unit.LENGTH, Row.SHAPE)));
        }
    }

    /** @param slopes how far a change of 1 in each free parameter moves the geometry, so that its unknown can be a length */
    private void write(Map<Parameter, Double> slopes) {
        given.clear();
        read.clear();
        for (Parameter parameter : freeBySlot.values()) {
            double own = parameter.value() == 0 ? 1 : Math.abs(parameter.value());
            double slope = slopes.getOrDefault(parameter, 0.0);
            double rate = slopes.isEmpty() ? 1 : slope * own > FLAT ? 1 / slope : own;
            given.put(
                    Name.of(parameter),
                    Objects.requireNonNull(freeUnknowns.get(Name.of(parameter)))
                            .times(rate)
                            .plus(parameter.value()));
        }
        dials.forEach((name, dial) -> define(name, dial.value()));
        for (Name name : definitions.inOrder()) {
            Translation translation = definitions.translate(name, this::valueOf);
            if (!name.isParameter() && constraint(name).kind() == Kind.EQUATION) {
                // Without unknowns it has no slope, and is met if it is lost in the rounding of its terms.
                Scalar formula = translation.formula();
                rows.put(
                        indexOf(name),
                        formula.varies()
                                ? new Row(formula, 0, Unit.ANY, indexOf(name))
                                : new Row(
                                        formula.over(Scalar.of(translation.largestTerm())),
                                        0,
                                        Unit.RATIO,
                                        indexOf(name)));
            } else {
                define(name, translation.formula());
            }
        }
    }

    private void define(Name name, Scalar value) {
        given.put(name, value);
        if (!name.isParameter()
                && (value.varies() || definitions.varies(constraint(name)))
                && measure(name).row() != null) {
            Reading.Measure measure = measure(name);
            Scalar wanted = value.plus(-measure.offset()).times(1 / measure.unit());
            rows.put(indexOf(name), new Row(measure.formula().minus(wanted), 0, measure.kind(), indexOf(name)));
        }
    }

    /** What a name stands for in an expression. */
    Scalar valueOf(Name name) {
        return read.computeIfAbsent(name, unused -> {
            OptionalDouble constant = definitions.constant(name);
            Scalar value = given.getOrDefault(name, constant.isPresent() ? Scalar.of(constant.getAsDouble()) : null);
            return value == null ? measure(name).inHostUnits() : definitions.read(name, value);
        });
    }

    private Map<Parameter, Double> slopesOfFreeParameters() {
        Map<Parameter, Double> slopes = new HashMap<>();
        freeBySlot.values().forEach(parameter -> slopes.put(parameter, 0.0));
        for (Map<Integer, Double> gradient : gradients()) {
            double geometry = norm(gradient, slot -> !freeBySlot.containsKey(slot));
            gradient.forEach((slot, slope) -> {
                if (freeBySlot.containsKey(slot) && Double.isFinite(slope / geometry)) {
                    slopes.merge(freeBySlot.get(slot), Math.abs(slope) / geometry, Math::max);
                }
            });
        }
        return slopes;
    }

    /** Of each row in the drawing, by slot. */
    private List<Map<Integer, Double>> gradients() {
        Tape tape = Tape.withGradients(
                equations.state(), rows.values().stream().map(Row::formula).toList());
        Sparsity sparsity = tape.sparsity();
        double[] entries = new double[sparsity.entries()];
        tape.evaluate(equations.state().drawing());
        tape.jacobian(entries);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(sparsity.start(row), sparsity.end(row))
                        .boxed()
                        .collect(Collectors.toMap(sparsity::column, entry -> entries[entry])))
                .toList();
    }

    private static double norm(Map<Integer, Double> gradient, IntPredicate slots) {
        return Math.sqrt(gradient.entrySet().stream()
                .filter(entry -> slots.test(entry.getKey()))
                .mapToDouble(entry -> entry.getValue() * entry.getValue())
                .sum());
    }

    /** Puts each dimension's row in place of the one that its rule wrote, and adds the others. */
    private void install() {
        Map<Row, Row> replacements = new HashMap<>();
        Iterator<Map<Integer, Double>> gradients = gradients().iterator();
        rows.forEach((index, row) -> {
            double slope = norm(gradients.next(), slot -> true);
            Reading.Measure measure = readings.get(index).measure();
            if (measure == null) {
                equations.add(slope > 0 ? new Row(row.formula().times(1 / slope), 0, row.unit(), index) : row);
                return;
            }
            replacements.put(measure.row(), row);
            if (part.constraints().get(index).kind() == Kind.DISTANCE) {
                // Below 0, a gap would be on its other side.
                equations.add(new Stop(new Row(measure.formula(), 0, Unit.LENGTH, Row.SHAPE), false, ""));
            }
        });
        equations.rows().replaceAll(row -> replacements.getOrDefault(row, row));
        dials.values().forEach(dial -> equations.add(dial.row()));
    }

    List<Dial> dials() {
        return List.copyOf(dials.values());
    }

    private int indexOf(Name name) {
        return Objects.requireNonNull(indices.get(name));
    }

    private Constraint constraint(Name name) {
        return part.constraints().get(indexOf(name));
    }

    private Reading.Measure measure(Name name) {
        return Objects.requireNonNull(readings.get(indexOf(name)).measure());
    }
}
