package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Exists.Cell;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.local.Conjunction.Deepest;
import java.util.List;

/**
 * A cell of hidden variables that has survived the tests for one visible box.
 *
 * @param cell the cell, contracted
 * @param box all the variables before that contraction, over which the rows hold
 */
record Probe(Cell cell, Box box, Conjunction rows, Deepest deepest) {
    private static final double ROUNDING = 1e-10;

    /** A lower bound of the body's value. */
    double depth() {
        return deepest.proof().lowest();
    }

    /** How much the body changes between the centre of the visible box and a corner. */
    double variation(int[] visible) {
        return Math.max(variation(rows.inequalities(), visible), variation(rows.equalities(), visible));
    }

    /** How far the gradient is from constant along one variable. */
    double bend(int variable) {
        double bend = 0;
        for (Linear row : rows.inequalities()) {
            bend = Math.max(bend, bend(row, variable));
        }
        for (Linear row : rows.equalities()) {
            bend = Math.max(bend, bend(row, variable));
        }
        return bend;
    }

    /** Whether, in some row that bends along the visible variables, one hidden variable bends it much more. */
    boolean bendsMostAlong(int variable, int[] visible) {
        for (Linear row : rows.inequalities()) {
            double others = 0;
            for (int each : visible) {
                others += bend(row, each);
            }
            if (others > 0 && bend(row, variable) > 2 * others) {
                return true;
            }
        }
        return false;
    }

    /** Whether flat faces stand on both sides along a variable. No motion lowers both, which hides every descent. */
    boolean isWalledIn(int variable) {
        boolean rising = false;
        boolean falling = false;
        for (Linear row : rows.inequalities()) {
            if (bend(row, variable) == 0) {
                rising |= row.slope(variable) > 0;
                falling |= row.slope(variable) < 0;
            }
        }
        return rising && falling;
    }

    private static double bend(Linear row, int variable) {
        return row.doubt(variable) > ROUNDING * Math.abs(row.slope(variable)) ? row.doubt(variable) : 0;
    }

    private static double variation(List<Linear> rows, int[] visible) {
        double most = 0;
        for (Linear row : rows) {
            double sum = 0;
            for (int variable : visible) {
                sum += Math.abs(row.slope(variable)) + row.doubt(variable);
            }
            most = Math.max(most, sum);
        }
        return most;
    }
}
