package dev.bricard.kernel.sketch;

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

    /** Refuses an id that is empty or not new. The noun is "entity" or "constraint". */
    public static void checkId(String noun, String id, boolean isNew) {
        if (id.isEmpty()) {
            throw new Refusal(Refusal.Reason.BAD_VALUE, "", "id", "Every " + noun + " needs an id, and one has none.");
        }
        if (!isNew) {
            throw new Refusal(Refusal.Reason.DUPLICATE_ID, id, "id", "The " + noun + " id '" + id + "' is used twice.");
        }
    }

    /** The refusal of an id that names nothing. The noun is "entity" or "constraint". */
    public static Refusal unknown(String noun, String id) {
        return new Refusal(Refusal.Reason.UNKNOWN_ID, id, "id", "There is no " + noun + " '" + id + "'.");
    }

    private static void check(Constraint constraint, Map<String, Entity> entities) {
        for (String id : constraint.entities()) {
            if (!entities.containsKey(id)) {
                throw refusal(
                        constraint, Refusal.Reason.UNKNOWN_ID, "entities", "names '" + id + "', which is no entity");
            }
        }
        if (!isUsable(constraint.value())) {
            throw refusal(
                    constraint, Refusal.Reason.BAD_VALUE, "value", "has a value that " + unusable(constraint.value()));
        }
        if (constraint.reference() && !constraint.kind().isDimension()) {
            throw refusal(
                    constraint, Refusal.Reason.BAD_VALUE, "reference", "has no value, so it cannot be a reference");
        }
    }

    private static Refusal refusal(Constraint constraint, Refusal.Reason reason, String field, String complaint) {
        return constraint.kind().refusal(constraint.id(), reason, field, complaint);
    }
}
