package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import java.util.ArrayList;
import java.util.List;

/**
 * A formula cut down to the atoms that may give it its value in a box, and the range of that value. Unlike narrowing,
 * this keeps the value wherever it is at most zero, and not only its sign.
 */
record Dominance(Formula formula, Interval range) {
    private static final Dominance OUTSIDE =
            new Dominance(Constant.FALSE, new Interval(Double.MAX_VALUE, Double.POSITIVE_INFINITY));

    static Dominance of(Formula formula, Box box, Narrowing narrowing) {
        if (formula instanceof Literal literal) {
            Interval range = narrowing.range(literal, box);
            return range.lo() > 0 ? OUTSIDE : new Dominance(literal, range);
        }
        if (!(formula instanceof Junction junction)) {
            // An equation or an inner search has no value to compare: it counts as -∞ or +∞.
            return new Dominance(formula, Interval.ENTIRE);
        }
        List<Dominance> operands = new ArrayList<>();
        Interval range = null;
        for (Formula each : junction.operands()) {
            Dominance operand = of(each, box, narrowing);
            if (operand.formula != Constant.FALSE) {
                operands.add(operand);
                range = range == null
                        ? operand.range
                        : junction.all() ? range.max(operand.range) : range.min(operand.range);
            } else if (junction.all()) {
                return OUTSIDE;
            }
        }
        if (range == null) {
            return OUTSIDE;
        }
        Interval value = range;
        operands.removeIf(operand -> operand.range.hi() < value.lo() || operand.range.lo() > value.hi());
        return new Dominance(Junction.of(junction.all(), operands, Dominance::formula), value);
    }
}
