package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.Variables;

/**
 * How much of a box a narrowed formula fills, and where.
 *
 * @param fraction of the box's volume
 * @param moments the mean over the box of z on the set and 0 off it, where z runs from -1 to 1 along each axis
 * @param axes those along which the set varies
 * @param unsettled those along which a split can tighten these bounds
 */
record Share(Interval fraction, Box moments, long axes, long unsettled) {
    private static final Interval UNIT = new Interval(0, 1);
    /** Planes this close, for their slope, are one plane but for rounding. */
    private static final double EXACT = 1e-11;

    static Share of(Formula formula, int dimension) {
        if (formula instanceof Leaf leaf) {
            return ofLeaf(leaf, dimension);
        }
        if (!(formula instanceof Junction junction)) {
            return roughly(Interval.of(formula == Constant.TRUE ? 1 : 0), dimension, 0, 0);
        }
        // A union is the complement of an intersection of complements.
        Share common = of(Constant.TRUE, dimension);
        for (Formula operand : junction.operands()) {
            Share share = of(operand, dimension);
            common = common.intersect(junction.all() ? share : share.complement());
        }
        return junction.all() ? common : common.complement();
    }

    private static Share ofLeaf(Leaf leaf, int dimension) {
        Linear planes = leaf.linear();
        long axes = leaf.variables();
        Interval fraction = CubeCut.share(planes, dimension);
        if (leaf instanceof Equality) {
            return roughly(UNIT.intersect(new Interval(0, Math.nextUp(fraction.width()))), dimension, axes, axes);
        }
        if (Long.bitCount(axes) != 1 || !(fraction.width() < EXACT)) {
            return roughly(fraction, dimension, axes, axes);
        }
        int axis = Long.numberOfTrailingZeros(axes);
        Interval moment = fraction.times(Interval.ONE.minus(fraction))
                .plus(Interval.around(0, 2 * EXACT))
                .times(-Math.signum(planes.slope(axis)));
        return new Share(fraction, Box.of(dimension, i -> i == axis ? moment : Interval.ZERO), axes, 0);
    }

    /** The moment is greatest when the set is pushed to one end. */
    private static Share roughly(Interval fraction, int dimension, long axes, long unsettled) {
        double nearestHalf = Math.max(fraction.lo(), Math.min(0.5, fraction.hi()));
        Interval moment = Interval.around(0, nearestHalf * (1 - nearestHalf) * (1 + EXACT));
        return new Share(
                fraction, Box.of(dimension, i -> Variables.has(axes, i) ? moment : Interval.ZERO), axes, unsettled);
    }

    private Share complement() {
        Box opposite = Box.of(moments.dimension(), i -> moments.side(i).negate());
        return new Share(Interval.ONE.minus(fraction).intersect(UNIT), opposite, axes, unsettled);
    }

    /** Sets that vary along different axes are independent. Others get Fréchet's bounds, which hold for any two. */
    private Share intersect(Share other) {
        long both = axes | other.axes;
        if ((axes & other.axes) == 0) {
            Box weighted = Box.of(
                    moments.dimension(),
                    i -> Variables.has(axes, i)
                            ? moments.side(i).times(other.fraction)
                            : other.moments.side(i).times(fraction));
            return new Share(
                    fraction.times(other.fraction).intersect(UNIT), weighted, both, unsettled | other.unsettled);
        }
        Interval common = new Interval(
                Math.max(0, fraction.plus(other.fraction).minus(Interval.ONE).lo()),
                Math.min(fraction.hi(), other.fraction.hi()));
        return roughly(common, moments.dimension(), both, both);
    }
}
