package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Quantity;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a {@link Travel} by editing the number in growing strides, so that each value on the way is one that solved. */
final class Slider {
    /** Below this, an angle never goes the long way round. */
    private static final double ANGLE_STRIDE = 0.45;

    // As shares of the number's own scale.
    private static final double FINEST_STRIDE = 1e-7;
    private static final double PROBE = 1e-3;
    private static final double DIMENSION_REACH = 1000;
    private static final double PARAMETER_REACH = 32;

    private static final int MOST_STRIDES = 200;

    /** The values at which a dimension stops having a meaning. */
    private static final double[] BOUNDS = {0, Math.PI / 2, Math.PI, 2 * Math.PI};

    private final Sketch part;
    private final Name name;
    private final Budget budget;
    private final Workspace workspace = new Workspace();
    private final double origin;
    private final boolean isAngle;
    private final double scale;
    private final double reach;
    private Sketch figure;
    private double value;
    private String refusal = "";

    Slider(Sketch part, Name name, Budget budget) {
        this.part = part;
        this.name = name;
        this.budget = budget;
        figure = part;
        double size = Extent.of(part, part.entitiesById()).size();
        if (name.isParameter()) {
            Parameter parameter = part.parameters().stream()
                    .filter(p -> Name.of(p).equals(name))
                    .findFirst()
                    .orElseThrow();
            if (parameter.free()) {
                throw parameter.refusal(Refusal.Reason.BAD_VALUE, "id", "is free, so it is solved for and not set");
            }
            origin = parameter.value();
            isAngle = false;
            // A parameter may be an angle, and a stride of a large sketch's size would then be very many turns.
            boolean mayTurn = part.constraints().stream()
                    .anyMatch(c -> c.kind() == Kind.ANGLE && !c.expression().isEmpty());
            scale = Math.max(Math.abs(origin), mayTurn || size == 0 ? 1 : size);
            reach = PARAMETER_REACH * scale;
        } else {
            Constraint dimension = part.constraints().stream()
                    .filter(c -> Name.of(c).equals(name))
                    .findFirst()
                    .orElseThrow();
            origin = dimension.withDrivingValue(dimension.value()).value();
            isAngle = dimension.kind().measures(Quantity.ANGLE);
            scale = isAngle || size == 0 ? 1 : dimension.kind().measures(Quantity.AREA) ? size * size : size;
            reach = isAngle ? 2 * Math.PI : DIMENSION_REACH * scale;
        }
    }

    Travel travel() {
        return new Travel(origin, walk(-1), walk(1));
    }

    private Travel.End walk(int sense) {
        figure = part;
        value = origin;
        double goal = origin + sense * reach;
        double stride = isAngle ? ANGLE_STRIDE : scale / 4;
        for (int strides = 0; value != goal && strides < MOST_STRIDES; strides++) {
            double next = stride < Math.abs(goal - value) ? value + sense * stride : goal;
            Optional<Solution> answer = moveTo(next);
            if (value == next) {
                stride = Math.min(2 * stride, isAngle ? ANGLE_STRIDE : reach / 8);
            } else if (answer.isPresent() && moveToLimit(answer.get(), sense)) {
                stride = PROBE * scale;
                double probe = value + sense * stride;
                answer = moveTo(probe);
                if (value != probe) {
                    return stopped(answer);
                }
            } else if (stride < FINEST_STRIDE * scale) {
                Arrays.stream(BOUNDS)
                        .filter(bound -> Math.abs(bound - value) < 2 * FINEST_STRIDE * scale)
                        .forEach(this::moveTo);
                return stopped(answer);
            } else {
                stride /= 4;
            }
        }
        return new Travel.End(value, true, List.of(), "Nothing stops '" + name.text() + "' that far.");
    }

    private boolean moveToLimit(Solution answer, int sense) {
        for (Limit limit : answer.limits()) {
            double gain = isAngle ? Unit.TURN.wrap(limit.reachable() - value) : limit.reachable() - value;
            if (limit.constraint().equals(name.text())) {
                double next = sense * gain > 1e-9 * scale ? value + gain : value;
                moveTo(next);
                return value == next;
            }
        }
        return false;
    }

    /** Goes to a value if that solves. Empty if the value has no meaning. */
    private Optional<Solution> moveTo(double next) {
        Sketch edited = new Sketch(
                part.dimension(),
                figure.entities(),
                figure.constraints().stream()
                        .map(c -> Name.of(c).equals(name)
                                ? c.withDrivingValue(next).withSuppressed(false)
                                : c)
                        .toList(),
                figure.parameters().stream()
                        .map(p -> Name.of(p).equals(name) ? p.withDrivingValue(next) : p)
                        .toList());
        try {
            Solution answer = Solver.solvePart(edited, new Start(Map.of(), Map.of(name, value)), workspace, budget);
            if (answer.diagnosis().status() == Status.SOLVED) {
                figure = answer.sketch();
                value = next;
            }
            return Optional.of(answer);
        } catch (Refusal meaningless) {
            refusal = String.valueOf(meaningless.getMessage());
            return Optional.empty();
        }
    }

    private Travel.End stopped(Optional<Solution> beyond) {
        if (beyond.isEmpty()) {
            return new Travel.End(value, false, List.of(), "Beyond this it has no meaning. " + refusal);
        }
        return beyond.get().diagnosis().conflicting().stream()
                .findFirst()
                .map(set -> new Travel.End(value, false, set.constraints(), "Beyond this, " + set.explanation()))
                .orElseGet(() -> new Travel.End(
                        value, false, List.of(), "The sketch folds here, and cannot go on without a flip."));
    }
}
