package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.Scale;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.IntList;

/**
 * What "solved" means: each length within 1e-9 of the size, each angle within 1e-9, or as near as doubles allow.
 *
 * @param length the error allowed in a length, in the solver's units
 * @param grain the spacing of the doubles in which the host keeps coordinates, in the same units
 */
public record Tolerance(double length, double grain) {
    private static final double RELATIVE = 1e-9;

    /** The tolerance for a part of a sketch of some size, or with size 0, for the part by itself. */
    public static Tolerance of(SketchSystem system, double sketchSize) {
        Scale scale = system.scale();
        return new Tolerance(RELATIVE * Math.max(scale.size(), sketchSize / scale.unit()), scale.grain());
    }

    /** The hard rows that do not meet their targets at some slots, undefined ones too. */
    public int[] unmet(Linearization rows, double[] slots) {
        rows.aimAtTargets();
        rows.releaseStops();
        rows.evaluate(slots);
        IntList unmet = new IntList();
        boolean hasGradients = false;
        for (int row = 0; row < rows.hardRows(); row++) {
            if (!isPlainlyMet(rows, row)) {
                if (!hasGradients) {
                    rows.differentiate();
                    hasGradients = true;
                }
                if (!isMet(rows, row)) {
                    unmet.add(row);
                }
            }
        }
        return unmet.toArray();
    }

    /** Whether the hard rows hold where they were last evaluated, by the gradients last taken. */
    boolean holds(Linearization rows) {
        for (int row = 0; row < rows.hardRows(); row++) {
            if (!isMet(rows, row)) {
                return false;
            }
        }
        return true;
    }

    /** The error allowed in a formula of some unit whose slope is about 1. */
    double of(Unit unit) {
        return unit == Unit.LENGTH ? length : RELATIVE;
    }

    private boolean isPlainlyMet(Linearization rows, int row) {
        return rows.unit(row) != Unit.ANY && Math.abs(rows.error(row)) <= of(rows.unit(row));
    }

    private boolean isMet(Linearization rows, int row) {
        double slack = rows.unit(row) == Unit.ANY ? Math.max(RELATIVE / 4, grain) : grain;
        return isPlainlyMet(rows, row) || Math.abs(rows.error(row)) <= slack * rows.sensitivity(row);
    }
}
