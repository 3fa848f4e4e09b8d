package dev.bricard.kernel.solid.local;

import java.util.Arrays;

/**
 * Finds the point of the unit cube where the greatest of some affine functions is least, by the simplex method with
 * bounded variables. It works in floating point and may stop early, so callers check whatever they take from it.
 */
final class Minimax {
    private static final int MOST_STEPS = 100;
    private static final double CANCELLATION = 1e-12;

    private final int size;
    /** How fast each basic variable changes with each of the others. Row {@link #top} is the objective. */
    private final double[][] rates;

    private final double[] values;
    /** Which variable each row and column stands for: first the coordinates, then the slack of each function. */
    private final int[] basic;

    private final int[] free;
    private final boolean[] atOne;
    private final int top;

    /** Solves for the functions {@code offsets[i] + slopes[i] · u}, of which there is at least one. */
    Minimax(double[] offsets, double[][] slopes) {
        size = slopes[0].length;
        int highest = 0;
        for (int i = 1; i < offsets.length; i++) {
            highest = offsets[i] > offsets[highest] ? i : highest;
        }
        top = highest;
        rates = new double[offsets.length][size + 1];
        values = new double[offsets.length];
        basic = new int[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            for (int j = 0; j < size; j++) {
                rates[i][j] = i == top ? slopes[top][j] : slopes[top][j] - slopes[i][j];
            }
            rates[i][size] = 1;
            values[i] = i == top ? offsets[top] : offsets[top] - offsets[i];
            basic[i] = i == top ? -1 : size + i;
        }
        free = new int[size + 1];
        Arrays.setAll(free, j -> j < size ? j : size + top);
        atOne = new boolean[size + 1];
        for (int step = 0; step < MOST_STEPS; step++) {
            int column = steepest();
            if (column < 0 || !advance(column)) {
                break;
            }
        }
    }

    double value() {
        return values[top];
    }

    double[] point() {
        double[] point = new double[size];
        for (int column = 0; column <= size; column++) {
            if (atOne[column]) {
                point[free[column]] = 1;
            }
        }
        for (int row = 0; row < basic.length; row++) {
            if (row != top && basic[row] < size) {
                point[basic[row]] = Math.max(0, Math.min(1, values[row]));
            }
        }
        return point;
    }

    /** The multipliers: never negative, about 1 in sum, and zero for a function that is not among the greatest. */
    double[] weights() {
        double[] weights = new double[basic.length];
        for (int column = 0; column <= size; column++) {
            if (free[column] >= size && rates[top][column] > 0) {
                weights[free[column] - size] = rates[top][column];
            }
        }
        return weights;
    }

    private int steepest() {
        int best = -1;
        double gain = 0;
        for (int column = 0; column <= size; column++) {
            double fall = atOne[column] ? rates[top][column] : -rates[top][column];
            if (fall > gain) {
                gain = fall;
                best = column;
            }
        }
        return best;
    }

    /** Moves one variable until it or a basic one meets a bound, and tells whether one did. */
    private boolean advance(int column) {
        double sign = atOne[column] ? -1 : 1;
        double step = free[column] < size ? 1 : Double.POSITIVE_INFINITY;
        int blocking = -1;
        for (int row = 0; row < basic.length; row++) {
            double rate = sign * rates[row][column];
            if (row != top && (rate < 0 || (rate > 0 && basic[row] < size))) {
                double room = Math.max(0, rate < 0 ? -values[row] / rate : (1 - values[row]) / rate);
                if (room < step) {
                    step = room;
                    blocking = row;
                }
            }
        }
        if (step == Double.POSITIVE_INFINITY) {
            return false;
        }
        for (int row = 0; row < basic.length; row++) {
            values[row] += sign * step * rates[row][column];
        }
        if (blocking < 0) {
            atOne[column] = !atOne[column];
        } else {
            values[blocking] = atOne[column] ? 1 - step : step;
            atOne[column] = sign * rates[blocking][column] > 0;
            pivot(blocking, column);
        }
        return true;
    }

    private void pivot(int row, int column) {
        double[] solved = rates[row];
        double inverse = 1 / solved[column];
        for (int j = 0; j <= size; j++) {
            solved[j] = j == column ? inverse : -solved[j] * inverse;
        }
        for (int i = 0; i < rates.length; i++) {
            double factor = rates[i][column];
            if (i != row && factor != 0) {
                rates[i][column] = 0;
                for (int j = 0; j <= size; j++) {
                    double sum = rates[i][j] + factor * solved[j];
                    rates[i][j] = Math.abs(sum) < CANCELLATION * Math.abs(rates[i][j]) ? 0 : sum;
                }
            }
        }
        int leaving = basic[row];
        basic[row] = free[column];
        free[column] = leaving;
    }
}
