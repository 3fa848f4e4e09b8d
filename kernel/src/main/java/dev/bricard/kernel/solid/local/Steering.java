package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Guesses how the best hidden values move with the visible point: by the least motion that keeps a probe's equations
 * met and its active atoms level. Motions are measured as lengths, from the middle of the probe's box.
 */
final class Steering {
    /** A condition that is this nearly implied by earlier ones would ask for a wild motion, and is left out. */
    private static final double INDEPENDENT = 0.02;

    private final Exists exists;
    private final Probe probe;
    private final int[] hidden;
    private final int[] visible;
    /** The length of each hidden radius. */
    private final double[] lengths;
    /** Orthonormal conditions, each its coefficients for the hidden variables, then the visible, then a constant. */
    private final List<double[]> conditions = new ArrayList<>();

    private final double[][] gains;

    Steering(Exists exists, Probe probe) {
        this.exists = exists;
        this.probe = probe;
        this.hidden = exists.hiddenVariables();
        this.visible = Variables.list(exists.variables());
        this.lengths = new double[hidden.length];
        Arrays.setAll(lengths, j -> speed(j) * probe.box().width(hidden[j]) / 2 + Double.MIN_NORMAL);
        probe.rows().equalities().forEach(row -> require(row::slope, level(row)));
        List<Linear> active = probe.deepest().active();
        for (int i = 1; i < active.size(); i++) {
            Linear a = active.get(0);
            Linear b = active.get(i);
            require(variable -> a.slope(variable) - b.slope(variable), level(a) - level(b));
        }
        this.gains = new double[hidden.length][visible.length];
        for (double[] condition : conditions) {
            for (int j = 0; j < hidden.length; j++) {
                for (int i = 0; i < visible.length; i++) {
                    gains[j][i] -= condition[j] * condition[hidden.length + i] / speed(j);
                }
            }
        }
    }

    /** How far hidden variable j moves as visible variable i goes from the centre of its side to the end. */
    double gain(int j, int i) {
        return gains[j][i];
    }

    /** How far hidden variable j moves at most. */
    double travel(int j) {
        double sum = 0;
        for (double gain : gains[j]) {
            sum += Math.abs(gain);
        }
        return sum;
    }

    /** The slopes that the active atoms share along the motion. */
    double[] slopes(int dimension) {
        double[] slopes = new double[dimension];
        for (Linear row : probe.deepest().active()) {
            for (int i = 0; i < visible.length; i++) {
                double slope = row.slope(visible[i]);
                for (int j = 0; j < hidden.length; j++) {
                    slope += row.slope(hidden[j]) * gains[j][i] * speed(j) / lengths[j];
                }
                slopes[visible[i]] += slope / probe.deepest().active().size();
            }
        }
        return Arrays.stream(slopes).allMatch(Double::isFinite) ? slopes : new double[dimension];
    }

    /** Hidden values for the centre of the visible box, as near as they can be to the middle of the cell. */
    double[] fromCentre() {
        return nearest(j -> (probe.cell().box().mid(j) - probe.box().mid(hidden[j])) * speed(j));
    }

    /** The same, as near as they can be to the cell's deepest point. */
    double[] fromDeepest() {
        long all = exists.variables() | Exists.variablesOf(exists.hidden());
        return nearest(j -> lengths[j] * probe.deepest().point().get(Long.bitCount(all & Variables.first(hidden[j]))));
    }

    private double[] nearest(IntToDoubleFunction start) {
        double[] motion = new double[hidden.length];
        Arrays.setAll(motion, start);
        for (double[] condition : conditions) {
            double excess = dot(condition, motion) + condition[condition.length - 1];
            Arrays.setAll(motion, j -> motion[j] - excess * condition[j]);
        }
        Arrays.setAll(motion, j -> probe.box().mid(hidden[j]) + motion[j] / speed(j));
        return motion;
    }

    /** Adds the condition that an affine function be zero, by Gram and Schmidt. */
    private void require(IntToDoubleFunction slope, double constant) {
        double[] row = new double[hidden.length + visible.length + 1];
        for (int j = 0; j < hidden.length; j++) {
            row[j] = slope.applyAsDouble(hidden[j]) / lengths[j];
        }
        for (int i = 0; i < visible.length; i++) {
            row[hidden.length + i] = slope.applyAsDouble(visible[i]);
        }
        row[row.length - 1] = constant;
        double before = Math.sqrt(dot(row, row));
        for (double[] earlier : conditions) {
            double shared = dot(row, earlier);
            Arrays.setAll(row, j -> row[j] - shared * earlier[j]);
        }
        double after = Math.sqrt(dot(row, row));
        if (after > INDEPENDENT * before) {
            Arrays.setAll(row, j -> row[j] / after);
            conditions.add(row);
        }
    }

    private static double level(Linear row) {
        return Double.isFinite(row.middle()) ? row.middle() : row.floor();
    }

    /** The product over the hidden variables. */
    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < hidden.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    private double speed(int j) {
        return exists.hidden().get(j).speed();
    }
}
