package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Linear;
import java.util.Arrays;
import java.util.List;

/** Shrinks a cell of hidden variables, by steps of interval Newton, to where a least value of at most zero can lie. */
final class Contractor {
    /** A side keeps this share of its width, so that the gradient along it stays visible. */
    private static final double LEAST_SHARE = 0.125;

    private static final Interval WHOLE = new Interval(-1, 1);

    private final Box box;
    private final int[] hidden;
    /** What is left of each hidden side, in coordinates from -1 to 1. */
    private final Interval[] left;

    private Contractor(Box box, int[] hidden) {
        this.box = box;
        this.hidden = hidden;
        this.left = new Interval[hidden.length];
        Arrays.fill(left, WHOLE);
    }

    /** The hidden sides of {@code box}, contracted. The result may be empty. */
    static Box contract(Formula clause, Conjunction rows, Box box, int[] hidden, Narrowing narrowing) {
        Contractor contractor = new Contractor(box, hidden);
        rows.inequalities().forEach(contractor::keepBelowZero);
        rows.equalities().forEach(contractor::keepZero);
        if (rows.whole() && clause instanceof Literal dominant) {
            contractor.keepCriticalPoints(dominant, narrowing);
        } else if (rows.whole()
                && rows.equalities().isEmpty()
                && rows.inequalities().size() == 2) {
            contractor.keepJoin(rows.inequalities().get(0), rows.inequalities().get(1));
        }
        return Box.of(hidden.length, contractor::side);
    }

    private void keepBelowZero(Linear row) {
        for (int j = 0; j < hidden.length; j++) {
            double slope = row.slope(hidden[j]);
            // Even with every other variable at its best, this one must keep slope·z at most the room.
            double room = -row.lowest() - Math.abs(slope);
            if (room < Math.abs(slope) && slope != 0) {
                keep(j, slope > 0 ? new Interval(-1, room / slope) : new Interval(room / slope, 1));
            }
        }
    }

    private void keepZero(Linear row) {
        keepBelowZero(row);
        keepBelowZero(row.negate());
    }

    /** Where one atom dominates, a least value has its derivatives zero. */
    private void keepCriticalPoints(Literal dominant, Narrowing narrowing) {
        for (int variable : hidden) {
            if (dominant.linear().doubt(variable) > Math.abs(dominant.linear().slope(variable))) {
                Tape derivative = dominant.atom().derivative(variable);
                Box curvature = narrowing.gradient(derivative, box);
                if (curvature.isBounded()) {
                    keepZero(Linear.ofGradient(narrowing.enclose(derivative, box.centre()), curvature, box));
                }
            }
        }
    }

    /** An atom with no critical point cannot exceed the other at a least value. */
    private void keepJoin(Linear a, Linear b) {
        if (isSloped(a)) {
            keepBelowZero(excess(a, b));
        }
        if (isSloped(b)) {
            keepBelowZero(excess(b, a));
        }
    }

    private boolean isSloped(Linear row) {
        return new Descent(new Conjunction(List.of(row), List.of(), true), hidden).exists();
    }

    private Linear excess(Linear a, Linear b) {
        double[] slopes = new double[box.dimension()];
        Arrays.setAll(slopes, j -> a.slope(j) - b.slope(j));
        return Linear.slab(slopes, a.floor() - b.ceiling(), a.ceiling() - b.floor());
    }

    private void keep(int j, Interval part) {
        left[j] = left[j].intersect(part);
    }

    private Interval side(int j) {
        Interval side = box.side(hidden[j]);
        if (left[j].isEmpty() || left[j].equals(WHOLE)) {
            return left[j].isEmpty() ? Interval.EMPTY : side;
        }
        Interval kept = left[j].hull(Interval.around(left[j].mid(), LEAST_SHARE));
        Interval radius = box.radius(hidden[j]);
        return side.intersect(
                Interval.of(side.lo()).plus(kept.plus(Interval.ONE).times(radius)));
    }
}
