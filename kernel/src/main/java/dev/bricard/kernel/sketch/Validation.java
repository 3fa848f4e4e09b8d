package dev.bricard.kernel.sketch;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.work.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a sketch whose ids, references or numbers have no meaning. Each kind of constraint checks its operands. */
public final class Validation {
    private Validation() {}

    /** Throws a {@link Refusal} that names the first fault. */
    public static void check(Sketch sketch) {
        checkDimension(sketch.dimension());
        Map<String, Entity> entities = new HashMap<>(2 * sketch.entities().size());
        for (Entity entity : sketch.entities()) {
            checkId("entity", entity.id(), entities.put(entity.id(), entity) == null);
        }
        Map<String, String> bodyOf = new HashMap<>();
        for (Entity entity : sketch.entities()) {
            new EntityCheck(entity, sketch.dimension(), entities).run();
        }
        for (Entity entity : sketch.entities()) {
            if (entity.shape() instanceof Shape.Body) {
                new EntityCheck(entity, sketch.dimension(), entities).claimMembers(bodyOf);
            }
        }
        Set<String> ids = new HashSet<>(2 * sketch.constraints().size());
        for (Constraint constraint : sketch.constraints()) {
            checkId("constraint", constraint.id(), ids.add(constraint.id()));
            check(constraint, entities);
        }
        Set<String> names = new HashSet<>();
        for (Parameter parameter : sketch.parameters()) {
            checkId("parameter", parameter.name(), names.add(parameter.name()));
            check(parameter);
        }
        Definitions.of(sketch);
    }

    public static void checkDimension(int dimension) {
        if (dimension != 2 && dimension != 3) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "dimension",
                    "The dimension must be 2 or 3, but is " + dimension + ".");
        }
    }

    /** Refuses a weight outside the range in which the solver keeps its digits. */
    public static void checkWeight(String id, double weight) {
        if (!(weight >= 1e-6 && weight <= 1e6)) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    id,
                    "weight",
                    "The weight of '" + id + "' must be from 1e-6 to 1e6, but is " + weight + ".");
        }
    }

    /** Whether a number is finite, and small enough that the squares and cubes of lengths are too. */
    public static boolean isUsable(double number) {
        return Math.abs(number) <= 1e100;
    }

    static String unusable(double number) {
        return "must be a finite number of at most 1e100, but is " + number;
    }

    /** Refuses an id that is empty or not new. The noun is "entity", "constraint" or "parameter". */
    public static void checkId(String noun, String id, boolean isNew) {
        String field = noun.equals("parameter") ? "name" : "id";
        if (id.isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    field,
                    "Every " + noun + " needs its " + field + ", and one has none.");
        }
        if (!isNew) {
            throw new Refusal(
                    Refusal.Reason.DUPLICATE_ID,
                    id,
                    field,
                    "The " + noun + " " + field + " '" + id + "' is used twice.");
        }
    }

    /** The refusal of an id that names nothing. */
    public static Refusal unknown(String noun, String id) {
        return new Refusal(Refusal.Reason.UNKNOWN_ID, id, "id", "There is no " + noun + " '" + id + "'.");
    }

    private static void check(Constraint constraint, Map<String, Entity> entities) {
        for (String id : constraint.entities()) {
            if (!entities.containsKey(id)) {
                throw constraint.refusal(
                        Refusal.Reason.UNKNOWN_ID, "entities", "names '" + id + "', which is no entity");
            }
        }
        checkNumber(constraint, "value", constraint.value());
        if (constraint.reference() && !constraint.kind().isDimension()) {
            throw bad(constraint, "reference", "has no value, so it cannot be a reference");
        }
        boolean hasExpression = !constraint.expression().isEmpty();
        if (constraint.kind() == Kind.EQUATION && !hasExpression) {
            throw bad(constraint, "expression", "has no expression");
        }
        if (constraint.reference() && hasExpression) {
            throw bad(constraint, "expression", "is a reference, which is measured, so it cannot have an expression");
        }
        if (constraint.range().hasEnd()) {
            checkRange(constraint, constraint.range());
        }
    }

    private static void checkRange(Constraint constraint, Range range) {
        checkNumber(constraint, "min", range.hasMin() ? range.min() : 0);
        checkNumber(constraint, "max", range.hasMax() ? range.max() : 0);
        if (range.min() > range.max()) {
            throw bad(constraint, "min", "has its min, " + range.min() + ", above its max, " + range.max());
        }
        if (constraint.reference() || !constraint.expression().isEmpty()) {
            throw bad(
                    constraint,
                    range.hasMin() ? "min" : "max",
                    "is a range, so it can neither be a reference nor have an expression");
        }
    }

    private static void checkNumber(Constraint constraint, String field, double number) {
        if (!isUsable(number)) {
            throw bad(constraint, field, "has a " + field + " that " + unusable(number));
        }
    }

    private static Refusal bad(Constraint constraint, String field, String complaint) {
        return constraint.refusal(Refusal.Reason.BAD_VALUE, field, complaint);
    }

    private static void check(Parameter parameter) {
        if (!Parser.isName(parameter.name())) {
            throw parameter.refusal(
                    Refusal.Reason.BAD_VALUE,
                    "name",
                    "needs a name of letters, digits and _ that starts with no digit, and is neither pi nor a function");
        }
        if (!isUsable(parameter.value())) {
            throw parameter.refusal(
                    Refusal.Reason.BAD_VALUE, "value", "has a value that " + unusable(parameter.value()));
        }
        if (parameter.free() && !parameter.expression().isEmpty()) {
            throw parameter.refusal(Refusal.Reason.BAD_VALUE, "free", "is free, so it cannot have an expression");
        }
    }
}
