package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Linear;
import java.util.ArrayList;
import java.util.List;

/**
 * The planes of some leaves that must all hold in one box.
 *
 * @param whole whether they are all of the formula, and each has a gradient
 */
public record Conjunction(List<Linear> inequalities, List<Linear> equalities, boolean whole) {
    /** An equation enters a linear program as two inequalities, this much steeper than the others. */
    static final double STIFFNESS = 1e6;

    /**
     * The outcome of a linear program.
     *
     * @param point the coordinates, from -1 to 1, where the planes are deepest
     * @param proof a sum of multiples of the lower planes: no point of the set has it above zero
     * @param active the inequalities that hold the point there
     */
    public record Deepest(List<Double> point, Linear proof, List<Linear> active) {}

    /** Takes the leaves that are conjuncts of a formula narrowed to the box. Leaving out the rest only enlarges the set. */
    public static Conjunction of(Formula formula) {
        List<Linear> inequalities = new ArrayList<>();
        List<Linear> equalities = new ArrayList<>(0);
        boolean whole = true;
        for (Formula conjunct : formula.conjuncts()) {
            Linear linear = conjunct instanceof Leaf leaf ? leaf.linear() : Linear.UNKNOWN;
            whole &= linear.hasGradient();
            if (conjunct instanceof Equality ? linear.hasGradient() : linear.floor() > Double.NEGATIVE_INFINITY) {
                (conjunct instanceof Equality ? equalities : inequalities).add(linear);
            }
        }
        return new Conjunction(inequalities, equalities, whole);
    }

    /** Where, over the given variables, the greatest of the lower planes is least. */
    public Deepest deepest(int[] variables) {
        return deepest(variables, Linear.UNKNOWN);
    }

    /** The same for the height above a plane with the slopes of {@code tilt}. */
    Deepest deepest(int[] variables, Linear tilt) {
        List<Linear> rows = new ArrayList<>(inequalities);
        for (Linear equality : equalities) {
            rows.add(equality);
            rows.add(equality.negate());
        }
        if (rows.isEmpty()) {
            return new Deepest(coordinates(new double[variables.length]), Linear.UNKNOWN, List.of());
        }
        double scale = tilt.reach() + (inequalities.isEmpty() ? 1 : 0);
        for (Linear inequality : inequalities) {
            scale = Math.max(scale, tilt.reach() + inequality.reach() + Math.abs(inequality.floor()));
        }
        double[] factors = new double[rows.size()];
        double[] offsets = new double[rows.size()];
        double[][] slopes = new double[rows.size()][variables.length];
        for (int i = 0; i < rows.size(); i++) {
            Linear row = rows.get(i);
            boolean stiff = i >= inequalities.size();
            factors[i] = stiff ? STIFFNESS * scale / (row.reach() + row.ceiling() - row.floor()) : 1;
            offsets[i] = factors[i] * row.floor() - (stiff ? 2 * scale : 0);
            for (int j = 0; j < variables.length; j++) {
                double slope = factors[i] * row.slope(variables[j]) - (stiff ? 0 : tilt.slope(variables[j]));
                slopes[i][j] = 2 * slope;
                offsets[i] -= slope;
            }
        }
        Minimax solution = new Minimax(offsets, slopes);
        double[] weights = solution.weights();
        List<Linear> active = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            weights[i] *= factors[i];
            if (weights[i] > 0 && i < inequalities.size()) {
                active.add(rows.get(i));
            }
        }
        return new Deepest(coordinates(solution.point()), combination(rows, weights, variables), active);
    }

    /** The variables are all those on which the rows depend, or the others are held at the centre. */
    private static Linear combination(List<Linear> rows, double[] weights, int[] variables) {
        double[] slopes = new double[variables.length == 0 ? 0 : variables[variables.length - 1] + 1];
        double floor = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                floor += weights[i] * rows.get(i).floor();
                for (int variable : variables) {
                    slopes[variable] += weights[i] * rows.get(i).slope(variable);
                }
            }
        }
        return Linear.slab(slopes, floor, Double.POSITIVE_INFINITY);
    }

    private static List<Double> coordinates(double[] inUnitCube) {
        List<Double> point = new ArrayList<>(inUnitCube.length);
        for (double u : inUnitCube) {
            point.add(2 * u - 1);
        }
        return point;
    }
}
