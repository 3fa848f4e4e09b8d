package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.work.Refusal;

/** Writes the stops of a dimension that is a range. */
final class RangeEnds {
    private static final double TURN = 2 * Math.PI;

    /** An angle that must not pass from 2π to 0 stops this far short, so that rounding cannot take it across. */
    private static final double SEAM_MARGIN = 1e-8;

    private RangeEnds() {}

    static void write(Statement statement, Reading.Measure measure, Range range) {
        if (measure.kind() == Unit.TURN) {
            angle(statement, measure, range);
        } else {
            stops(
                    statement,
                    measure.formula(),
                    measure.kind(),
                    new Range(measure.toSolver(range.min()), measure.toSolver(range.max())));
        }
    }

    /**
     * An angle in the plane reads from 0 to 2π, so a range with one end has another there. That one only keeps an angle
     * in: one that is drawn outside comes to the end that was stated.
     */
    private static void angle(Statement statement, Reading.Measure measure, Range range) {
        if ((range.hasMin() && (range.min() < 0 || range.min() > TURN))
                || (range.hasMax() && (range.max() < 0 || range.max() > TURN))) {
            throw statement.refusal(
                    Refusal.Reason.BAD_VALUE,
                    range.hasMin() && range.min() < 0 ? "min" : "max",
                    "reads from 0 to 2π, so its min and max must lie there. For a range across 0, measure from another direction");
        }
        double max = range.hasMax() ? range.max() : Math.max(range.min(), TURN - SEAM_MARGIN);
        double min = range.hasMin() ? range.min() : Math.min(range.max(), SEAM_MARGIN);
        if (max - min > TURN - 4 * SEAM_MARGIN) {
            return;
        }
        double drawn = measure.toHost(measure.formula().drawn());
        boolean isOutside = drawn < range.min() || drawn > range.max();
        double middle =
                isOutside && !(range.hasMin() && range.hasMax()) ? (drawn + (min + max) / 2) / 2 : (min + max) / 2;
        Scalar angle = measure.formula().through(Smooth.of(x -> middle + Unit.TURN.wrap(x - middle), x -> 1));
        statement.scene().equations().guard(new Guard.Seam(angle));
        stops(
                statement,
                angle,
                Unit.RATIO,
                new Range(isOutside ? min : Math.min(min, drawn), isOutside ? max : Math.max(max, drawn)));
    }

    private static void stops(Statement statement, Scalar formula, Unit unit, Range range) {
        if (range.hasMin()) {
            statement.stop(formula.plus(-range.min()), unit, false);
        }
        if (range.hasMax()) {
            statement.stop(Scalar.of(range.max()).minus(formula), unit, true);
        }
    }
}
