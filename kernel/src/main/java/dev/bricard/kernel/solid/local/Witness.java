package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Atom;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Proves part of a visible box inside, by giving the hidden variables as an affine function of the visible ones. A
 * constant would prove only a wedge where the boundary is traced by an edge; a function that keeps the active atoms
 * level with each other follows it to second order. Equations are then met exactly, by an interval Newton step.
 */
final class Witness {
    private static final double FAR_BELOW = -1e300;
    private static final int INFLATIONS = 3;
    private static final double JUST_UNDER_ONE = 1 - 1e-12;

    /** The set holds the points where the upper plane is negative, by hidden values in {@code range}. */
    record Bound(Linear planes, Box range) {}

    private final Narrowing narrowing;
    private final Exists exists;
    private final Box box;
    private final Probe guide;
    private final int[] hidden;
    private final int[] visible;
    private final List<Equality> equalities = new ArrayList<>();
    private final Steering steering;
    private final double[] slopes;

    Witness(Narrowing narrowing, Exists exists, Box box, Probe guide) {
        this.narrowing = narrowing;
        this.exists = exists;
        this.box = box;
        this.guide = guide;
        this.hidden = exists.hiddenVariables();
        this.visible = Variables.list(exists.variables());
        for (Formula conjunct : guide.cell().body().conjuncts()) {
            if (conjunct instanceof Equality equality) {
                equalities.add(equality);
            }
        }
        this.steering = new Steering(exists, guide);
        this.slopes = steering.slopes(box.dimension());
    }

    /** The better of the witnesses that start from the middle of the cell and from its deepest point. */
    Bound bound() {
        Bound central = attempt(steering.fromCentre());
        if (central.planes.highest() < 0) {
            return central;
        }
        Bound deep = attempt(steering.fromDeepest());
        return deep.planes.ceiling() < central.planes.ceiling() ? deep : central;
    }

    /** Widens the range of the witness until it has room for the Newton step. */
    private Bound attempt(double[] start) {
        double[] room = new double[hidden.length];
        for (int inflation = 0; inflation <= INFLATIONS; inflation++) {
            Box range = Box.of(hidden.length, j -> Interval.around(start[j], steering.travel(j) + room[j]));
            if (!range.isBounded()) {
                break;
            }
            Path path = new Path(range);
            Optional<Box> correction = path.correction();
            if (correction.isEmpty()) {
                break;
            }
            if (path.hasRoomFor(correction.get())) {
                double ceiling = path.ceiling(
                        narrowing.narrow(exists.body().map(this::assumingEquations), path.lifted), correction.get());
                return new Bound(Linear.slab(slopes, Double.NEGATIVE_INFINITY, ceiling), range);
            }
            Arrays.setAll(room, j -> correction.get().side(j).magnitude() * range.width(j));
        }
        return new Bound(
                Linear.slab(slopes, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                guide.cell().box());
    }

    private Formula assumingEquations(Leaf leaf) {
        if (leaf instanceof Equality equality) {
            Atom atom = equality.atom();
            return Constant.of(equalities.stream().anyMatch(solved -> solved.atom() == atom));
        }
        return leaf;
    }

    /** The witness as a linear map between the coordinates of two boxes, so that it stays in its range by construction. */
    private final class Path {
        private final Box lifted;
        private final double[][] map = new double[hidden.length][visible.length];

        Path(Box range) {
            lifted = exists.lift(box, range);
            for (int j = 0; j < hidden.length; j++) {
                double radius = Math.max(range.width(j) / 2, steering.travel(j));
                for (int i = 0; i < visible.length && radius > 0; i++) {
                    map[j][i] = JUST_UNDER_ONE * steering.gain(j, i) / radius;
                }
            }
        }

        Optional<Box> correction() {
            List<Linear> rows = new ArrayList<>();
            for (Equality equality : equalities) {
                rows.add(narrowing.planes(equality, lifted));
            }
            if (!rows.stream().allMatch(Linear::hasGradient)) {
                return Optional.empty();
            }
            return Descent.correction(rows, hidden, row -> {
                double reach = departure(row, new double[box.dimension()]);
                return new Interval(row.floor() - reach, row.ceiling() + reach);
            });
        }

        boolean hasRoomFor(Box correction) {
            for (int j = 0; j < hidden.length; j++) {
                double used = Arrays.stream(map[j]).map(Math::abs).sum();
                if (correction.side(j).magnitude() > JUST_UNDER_ONE * (1 - used)) {
                    return false;
                }
            }
            return true;
        }

        /** How far the narrowed body can rise, along the path, above a plane with the common slopes. */
        double ceiling(Formula body, Box correction) {
            if (body instanceof Junction junction) {
                var ceilings = junction.operands().stream().mapToDouble(operand -> ceiling(operand, correction));
                return (junction.all() ? ceilings.max() : ceilings.min()).orElseThrow();
            }
            if (!(body instanceof Leaf leaf)) {
                return body == Constant.TRUE ? FAR_BELOW : Double.POSITIVE_INFINITY;
            }
            double ceiling = leaf.linear().ceiling() + departure(leaf.linear(), slopes);
            for (int j = 0; j < hidden.length; j++) {
                ceiling += Math.abs(leaf.linear().slope(hidden[j]))
                        * correction.side(j).magnitude();
            }
            return ceiling;
        }

        /** How far a row's plane, along the path, can depart from a plane with the given slopes. */
        private double departure(Linear row, double[] from) {
            double sum = 0;
            for (int i = 0; i < visible.length; i++) {
                double slope = row.slope(visible[i]);
                for (int j = 0; j < hidden.length; j++) {
                    slope += row.slope(hidden[j]) * map[j][i];
                }
                sum += Math.abs(slope - from[visible[i]]);
            }
            return sum;
        }
    }
}
