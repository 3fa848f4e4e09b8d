package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.interval.IntervalSystem;
import dev.bricard.kernel.solid.formula.Linear;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Proves that, from every point of a box, some motion of the hidden variables lowers all the inequalities of a
 * conjunction and keeps its equations. Every row must have a gradient.
 */
public final class Descent {
    /** A step along a visible axis is kept small, so that the hidden variables have room to follow it. */
    private static final double STEP = 0x1p-10;

    private final Conjunction rows;
    private final int[] hidden;

    public Descent(Conjunction rows, int[] hidden) {
        this.rows = rows;
        this.hidden = hidden.clone();
    }

    /**
     * Whether they can all be lowered with the visible point at rest. Then the box holds no critical point of a dominant
     * set or of a join, and so no least value.
     */
    boolean exists() {
        if (rows.equalities().isEmpty()) {
            for (int variable : hidden) {
                if (allRise(variable, 1) || allRise(variable, -1)) {
                    return true;
                }
            }
            if (rows.inequalities().size() < 2 || hidden.length < 2) {
                return false;
            }
        }
        return !rows.inequalities().isEmpty() && along(0, 0);
    }

    /** Whether they can all be lowered while the visible point moves along an axis, forward if the sign is positive. */
    public boolean along(int axis, int sign) {
        double[] motion = suggested(axis, sign * STEP);
        return allFall(row -> {
            double rate = sign * STEP * row.slope(axis);
            double doubt = Math.abs(sign) * STEP * row.doubt(axis);
            for (int j = 0; j < hidden.length; j++) {
                rate += motion[j] * row.slope(hidden[j]);
                doubt += Math.abs(motion[j]) * row.doubt(hidden[j]);
            }
            return Interval.around(rate, doubt);
        });
    }

    /** Whether a motion under which each row changes at the given rate does it, once corrected to keep the equations. */
    public boolean allFall(Function<Linear, Interval> rates) {
        Optional<Box> correction = correction(rows.equalities(), hidden, rates);
        if (correction.isEmpty()) {
            return false;
        }
        for (Linear row : rows.inequalities()) {
            Interval rate = rates.apply(row);
            for (int j = 0; j < hidden.length && !rows.equalities().isEmpty(); j++) {
                rate = rate.plus(
                        row.derivative(hidden[j]).times(correction.get().side(j)));
            }
            if (rate.hi() >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Interval Newton: encloses a move of the hidden variables that cancels the residual of each equation. */
    public static Optional<Box> correction(
            List<Linear> equalities, int[] hidden, Function<Linear, Interval> residuals) {
        Interval[][] jacobian = new Interval[equalities.size()][hidden.length];
        Interval[] right = new Interval[equalities.size()];
        for (int i = 0; i < right.length; i++) {
            right[i] = residuals.apply(equalities.get(i)).negate();
            for (int j = 0; j < hidden.length; j++) {
                jacobian[i][j] = equalities.get(i).derivative(hidden[j]);
            }
        }
        return IntervalSystem.solve(jacobian, right, hidden.length);
    }

    private boolean allRise(int variable, int sign) {
        for (Linear row : rows.inequalities()) {
            if (sign * row.slope(variable) <= row.doubt(variable)) {
                return false;
            }
        }
        return !rows.inequalities().isEmpty();
    }

    /** The motion that makes the worst rate least. Each hidden variable gets a forward part and a backward part. */
    private double[] suggested(int axis, double step) {
        List<Linear> all = new ArrayList<>(rows.inequalities());
        rows.equalities().forEach(equality -> all.addAll(List.of(equality, equality.negate())));
        double[] motion = new double[hidden.length];
        if (all.isEmpty()) {
            return motion;
        }
        double[] offsets = new double[all.size()];
        double[][] slopes = new double[all.size()][2 * hidden.length];
        for (int i = 0; i < all.size(); i++) {
            Linear row = all.get(i);
            boolean stiff = i >= rows.inequalities().size();
            double factor = (stiff ? Conjunction.STIFFNESS : 1) / (row.reach() + Double.MIN_NORMAL);
            double caution = stiff ? 0 : 1;
            offsets[i] =
                    factor * (step * row.slope(axis) + caution * Math.abs(step) * row.doubt(axis)) - (stiff ? 1 : 0);
            for (int j = 0; j < hidden.length; j++) {
                slopes[i][2 * j] = factor * (caution * row.doubt(hidden[j]) + row.slope(hidden[j]));
                slopes[i][2 * j + 1] = factor * (caution * row.doubt(hidden[j]) - row.slope(hidden[j]));
            }
        }
        double[] parts = new Minimax(offsets, slopes).point();
        for (int j = 0; j < hidden.length; j++) {
            motion[j] = parts[2 * j] - parts[2 * j + 1];
        }
        return motion;
    }
}
