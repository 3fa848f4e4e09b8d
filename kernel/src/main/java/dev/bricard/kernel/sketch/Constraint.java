package dev.bricard.kernel.sketch;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.work.Refusal;
import java.util.List;

/**
 * A named condition on some entities.
 *
 * @param value a dimension's value, and 0 for other kinds
 * @param reference a dimension that is measured and not enforced
 * @param suppressed kept but ignored
 * @param expression what gives a dimension's value instead, or what an equation makes 0, or empty
 * @param range the ends between which a dimension may lie, in place of a value
 * @param count the instances of a pattern, and 0 for other kinds
 */
public record Constraint(
        String id,
        Kind kind,
        List<String> entities,
        double value,
        boolean reference,
        boolean suppressed,
        Side side,
        String expression,
        Range range,
        int count) {
    public Constraint(
            String id,
            Kind kind,
            List<String> entities,
            double value,
            boolean reference,
            boolean suppressed,
            Side side) {
        this(id, kind, entities, value, reference, suppressed, side, "", Range.NONE, 0);
    }

    public Constraint(String id, Kind kind, List<String> entities, double value) {
        this(id, kind, entities, value, false, false, Side.UNSPECIFIED);
    }

    /** Whether the solver must make it hold. */
    public boolean binds() {
        return !reference && !suppressed;
    }

    /** Whether it binds by equations, and not as a range. */
    public boolean drives() {
        return binds() && !range.hasEnd();
    }

    public Constraint withValue(double changed) {
        return new Constraint(id, kind, entities, changed, reference, suppressed, side, expression, range, count);
    }

    /** With another value, in place of any expression. Refused unless this is a dimension that the host may set. */
    public Constraint withDrivingValue(double changed) {
        if (!kind.isDimension() || reference || range.hasEnd()) {
            String complaint =
                    reference ? "is a reference, so its value is measured and not set" : "has no value to set";
            throw refusal(Refusal.Reason.BAD_VALUE, "value", complaint);
        }
        return withValue(changed).withExpression("");
    }

    public Constraint withSide(Side changed) {
        return new Constraint(id, kind, entities, value, reference, suppressed, changed, expression, range, count);
    }

    public Constraint withSuppressed(boolean changed) {
        return new Constraint(id, kind, entities, value, reference, changed, side, expression, range, count);
    }

    public Constraint withExpression(String changed) {
        return new Constraint(id, kind, entities, value, reference, suppressed, side, changed, range, count);
    }

    public Constraint withRange(Range changed) {
        return new Constraint(id, kind, entities, value, reference, suppressed, side, expression, changed, count);
    }

    public Constraint withCount(int changed) {
        return new Constraint(id, kind, entities, value, reference, suppressed, side, expression, range, changed);
    }

    /** Refuses it. The complaint finishes a sentence that starts with its name. */
    public Refusal refusal(Refusal.Reason reason, String field, String complaint) {
        return kind.refusal(id, reason, field, complaint);
    }
}
