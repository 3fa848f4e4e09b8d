package dev.bricard.kernel.sketch;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.expr.SyntaxError;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Translation;
import dev.bricard.kernel.work.Refusal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The expressions of a sketch: what each name stands for, the order in which they can be worked out, and the values of
 * those that depend on no unknown.
 *
 * <p>A driving dimension reads as its own value or expression. Any other reads as it measures.
 */
public final class Definitions {
    /** The longest chain of operations on unknowns. Formulas are compiled by recursion. */
    private static final int MOST_DEPTH = 2000;

    private final Sketch sketch;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<String, Constraint> constraints = new HashMap<>();
    private final Map<Name, Formula> formulas = new LinkedHashMap<>();
    private final Map<Name, Double> constants = new HashMap<>();
    private final Set<Name> named = new LinkedHashSet<>();
    private final List<Name> order;

    private Definitions(Sketch sketch) {
        this.sketch = sketch;
        for (Parameter parameter : sketch.parameters()) {
            parameters.put(parameter.name(), parameter);
        }
        if (!parameters.isEmpty()
                || sketch.constraints().stream().anyMatch(c -> !c.expression().isEmpty())) {
            sketch.constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
            sketch.parameters().forEach(parameter -> parse(Name.of(parameter), parameter.expression(), true));
            sketch.constraints().forEach(c -> parse(Name.of(c), c.expression(), c.drives()));
        }
        order = DependencyOrder.of(formulas.keySet(), this::operands, this::circular);
        Map<Name, Integer> depths = new HashMap<>();
        order.forEach(name -> evaluate(name, depths));
    }

    /** Refuses an expression that is malformed, has an unknown name, depends on itself, or has no value. */
    public static Definitions of(Sketch sketch) {
        return new Definitions(sketch);
    }

    private void parse(Name owner, String text, boolean counts) {
        if (text.isEmpty()) {
            return;
        }
        try {
            Formula formula = Formula.parse(text);
            for (String name : formula.names()) {
                Constraint constraint = constraints.get(name);
                if (!parameters.containsKey(name)
                        && (constraint == null || !constraint.kind().isDimension())) {
                    throw refusal(
                            owner,
                            Refusal.Reason.UNKNOWN_ID,
                            "names '" + name + "', which is neither a parameter nor a dimension");
                }
                named.add(resolve(name));
            }
            if (counts) {
                formulas.put(owner, formula);
            }
        } catch (SyntaxError error) {
            throw refusal(
                    owner,
                    error.reason(),
                    "has a bad expression: "
                            + String.valueOf(error.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private void evaluate(Name name, Map<Name, Integer> depths) {
        List<Name> operands = operands(name);
        if (operands.stream().allMatch(operand -> constant(operand).isPresent())) {
            double value = translate(
                            name,
                            operand -> read(operand, Scalar.of(constant(operand).orElseThrow())))
                    .formula()
                    .drawn();
            if (!Validation.isUsable(value)) {
                throw refusal(name, Refusal.Reason.BAD_VALUE, "has an expression that " + Validation.unusable(value));
            }
            constants.put(name, value);
        }
        int below = operands.stream()
                .mapToInt(operand -> depths.getOrDefault(operand, 0))
                .max()
                .orElse(0);
        depths.put(name, below + formula(name).expression().depth());
        if (below + formula(name).expression().depth() > MOST_DEPTH) {
            throw refusal(
                    name, Refusal.Reason.LIMIT_EXCEEDED, "ends a chain of more than " + MOST_DEPTH + " operations");
        }
    }

    /** The parameters, driving dimensions and equations that have expressions, each after those that it reads. */
    public List<Name> inOrder() {
        return order;
    }

    /** What some expression reads. */
    public Set<Name> named() {
        return named;
    }

    private Formula formula(Name name) {
        return Objects.requireNonNull(formulas.get(name));
    }

    private Name resolve(String name) {
        return new Name(name, parameters.containsKey(name));
    }

    private List<Name> operands(Name name) {
        return formula(name).names().stream().map(this::resolve).toList();
    }

    /** The expression of one of {@link #inOrder}, given a formula for each name that it reads. */
    public Translation translate(Name name, Function<Name, Scalar> values) {
        List<Name> operands = operands(name);
        try {
            return new Translation(formula(name).expression(), variable -> values.apply(operands.get(variable)));
        } catch (ArithmeticException error) {
            throw refusal(name, Refusal.Reason.BAD_VALUE, "has an expression that " + error.getMessage());
        }
    }

    /** A driving value as expressions read it: an angle between directions is brought to lie from 0 to 2π. */
    public Scalar read(Name name, Scalar value) {
        Constraint constraint = name.isParameter() ? null : constraints.get(name.text());
        double expected = constant(name).orElse(value.drawn());
        if (constraint == null
                || constraint.kind() != Kind.ANGLE
                || (expected >= 0 && expected <= 2 * Math.PI)
                || isSweepOfBend(constraint)) {
            return value;
        }
        return value.plus(-2 * Math.PI * Math.floor(expected / (2 * Math.PI)));
    }

    private boolean isSweepOfBend(Constraint angle) {
        return sketch.entities().stream()
                .anyMatch(entity ->
                        entity.shape() instanceof Shape.Bend && angle.entities().equals(List.of(entity.id())));
    }

    /** The value of a parameter or a driving constraint, unless it depends on an unknown. */
    public OptionalDouble constant(Name name) {
        if (formulas.containsKey(name)) {
            Double value = constants.get(name);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        } else if (name.isParameter()) {
            Parameter parameter = Objects.requireNonNull(parameters.get(name.text()));
            return parameter.free() ? OptionalDouble.empty() : OptionalDouble.of(parameter.value());
        }
        Constraint constraint = Objects.requireNonNull(constraints.get(name.text()));
        return constraint.drives() ? OptionalDouble.of(constraint.value()) : OptionalDouble.empty();
    }

    /** Whether a constraint's expression depends on an unknown: a free parameter, or a dimension that is measured. */
    public boolean varies(Constraint constraint) {
        return !constraint.expression().isEmpty() && constraint.drives() && !constants.containsKey(Name.of(constraint));
    }

    /** The sketch with the value of each constant expression filled in, and 0 in each dimension that varies. */
    public Sketch evaluated() {
        if (order.isEmpty()) {
            return sketch;
        }
        return new Sketch(
                sketch.dimension(),
                sketch.entities(),
                sketch.constraints().stream()
                        .map(c -> c.kind().isDimension() && formulas.containsKey(Name.of(c))
                                ? c.withValue(constants.getOrDefault(Name.of(c), 0.0))
                                : c)
                        .toList(),
                sketch.parameters().stream()
                        .map(p -> p.withValue(constants.getOrDefault(Name.of(p), p.value())))
                        .toList());
    }

    /**
     * The sketch without parameters and expressions. It asks less if some expression varies: such a dimension becomes a
     * reference, and equations are left out.
     */
    public Sketch plain() {
        if (parameters.isEmpty() && constraints.isEmpty()) {
            return sketch;
        }

        return new Sketch(
                sketch.dimension(),
                sketch.entities(),
                evaluated().constraints().stream()
                        .filter(c -> c.kind() != Kind.EQUATION)
                        .map(c -> varies(c)
                                ? new Constraint(c.id(), c.kind(), c.entities(), 0, true, false, c.side())
                                : c.withExpression(""))
                        .toList());
    }

    private Refusal circular(List<Name> cycle) {
        String way = Stream.concat(cycle.stream(), Stream.of(cycle.get(0)))
                .limit(20)
                .map(name -> "'" + name.text() + "'")
                .collect(Collectors.joining(" → "));
        return refusal(cycle.get(0), Refusal.Reason.BAD_VALUE, "depends on itself: " + way);
    }

    private Refusal refusal(Name owner, Refusal.Reason reason, String complaint) {
        return owner.isParameter()
                ? Objects.requireNonNull(parameters.get(owner.text())).refusal(reason, "expression", complaint)
                : Objects.requireNonNull(constraints.get(owner.text())).refusal(reason, "expression", complaint);
    }
}
