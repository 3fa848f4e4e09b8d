package dev.bricard.kernel.sketch;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.work.Refusal;
import java.util.List;

/**
 * A named condition on some entities.
 *
 * @param value a dimension's value, and 0 for other kinds
 * @param reference a dimension that is measured and not enforced
 * @param suppressed kept but ignored
 */
public record Constraint(
        String id, Kind kind, List<String> entities, double value, boolean reference, boolean suppressed, Side side) {
    public Constraint(String id, Kind kind, List<String> entities, double value) {
        this(id, kind, entities, value, false, false, Side.UNSPECIFIED);
    }

    /** Whether the solver must make it hold. */
    public boolean drives() {
        return !reference && !suppressed;
    }

    public Constraint withValue(double changed) {
        return new Constraint(id, kind, entities, changed, reference, suppressed, side);
    }

    /** With another value. Refused unless this is a dimension that the host may set. */
    public Constraint withDrivingValue(double changed) {
        if (!kind.isDimension() || reference) {
            String complaint =
                    reference ? "is a reference, so its value is measured and not set" : "has no value to set";
            throw kind.refusal(id, Refusal.Reason.BAD_VALUE, "value", complaint);
        }
        return withValue(changed);
    }

    public Constraint withSide(Side changed) {
        return new Constraint(id, kind, entities, value, reference, suppressed, changed);
    }

    public Constraint withSuppressed(boolean changed) {
        return new Constraint(id, kind, entities, value, reference, changed, side);
    }
}
