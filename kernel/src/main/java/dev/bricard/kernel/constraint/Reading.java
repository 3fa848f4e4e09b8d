package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What can be read from a constraint once its sketch is solved.
 *
 * @param side the side that holds; unspecified if it has none, or the drawing lay between its sides
 * @param openSides if the drawing lay between its sides, the gap on each: the side that holds has the widest
 * @param measure a dimension's value
 * @param plainValues strictly between these, another value would change nothing but the target of the measure's row
 * @param leansOnDrawing whether the rows were chosen by something in the drawing that the side does not record
 */
public record Reading(
        Side side, Map<Side, Scalar> openSides, @Nullable Measure measure, Range plainValues, boolean leansOnDrawing) {
    /**
     * A dimension's value is its formula times the unit, plus the offset.
     *
     * @param row the row that requires the formula to have that value, unless the rule does so by rows of another form
     */
    public record Measure(
            Scalar formula,
            Unit kind,
            double unit,
            double offset,
            @Nullable Row row) {
        public boolean isRequiredBy(Row other) {
            return row != null && row.formula().equals(other.formula());
        }

        /** The same where the solver's unit of length is another. */
        public Measure in(double length) {
            return kind == Unit.LENGTH && unit != length ? new Measure(formula, kind, length, offset, row) : this;
        }

        public double toSolver(double value) {
            return (value - offset) / unit;
        }

        /** The value for the host, as a formula. */
        public Scalar inHostUnits() {
            return kind == Unit.TURN
                    ? formula.through(Smooth.of(this::toHost, x -> 1))
                    : formula.times(unit).plus(offset);
        }

        /** The value for the host, given the formula's. An angle in the plane reads from 0 to 2π. */
        public double toHost(double value) {
            if (kind == Unit.TURN && value < 0) {
                return value < -1e-9 ? value + 2 * Math.PI : 0;
            }
            return value * unit + offset;
        }
    }

    /** The side with the widest gap, or unspecified if there is a tie. */
    public static Side widest(Map<Side, Double> gaps) {
        double most = gaps.values().stream().reduce(Double.NEGATIVE_INFINITY, Math::max);
        List<Side> best = gaps.keySet().stream()
                .filter(side -> gaps.getOrDefault(side, 0.0) >= most - 1e-12)
                .toList();
        return best.size() == 1 ? best.get(0) : Side.UNSPECIFIED;
    }
}
