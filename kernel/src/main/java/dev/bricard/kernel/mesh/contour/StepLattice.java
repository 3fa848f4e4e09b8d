package dev.bricard.kernel.mesh.contour;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.mesh.cell.Block;
import dev.bricard.kernel.mesh.cell.Lattice;

/**
 * Lines at binary fractions of a grid's step, so that doubles hold them exactly when they are counted in steps.
 *
 * @param unit the distance between neighbouring lines, in steps
 * @param origin where line 0 of each axis is, in steps
 */
record StepLattice(Interval step, double unit, Point2 origin, Block whole) implements Lattice {
    private static final int BITS = 29;
    private static final int SPARE_BITS_OF_A_DOUBLE = 51;

    static StepLattice around(Box box, Grid grid) {
        double farthest = Math.max(box.side(0).magnitude(), box.side(1).magnitude());
        grid.requireWithinLimit(2 * farthest);
        double step = grid.step();
        double size = Math.max(box.width(0), box.width(1)) / step + 4;
        double unit = Math.scalb(
                1.0,
                Math.max(
                        Math.getExponent(size) - BITS,
                        Math.getExponent(farthest / step + size) - SPARE_BITS_OF_A_DOUBLE));
        int side = (int) (2L * Long.highestOneBit((long) (size / unit)));
        double pitch = Math.max(1, unit);
        return new StepLattice(
                new Interval(Math.nextDown(step), Math.nextUp(step)),
                unit,
                new Point2(
                        pitch * Math.floor((box.lo(0) / step - 1) / pitch),
                        pitch * Math.floor((box.lo(1) / step - 1) / pitch)),
                new Block(0, 0, 0, side, side, 1));
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public Interval plane(int axis, int index) {
        return step.times(inSteps(axis, index));
    }

    double inSteps(int axis, int index) {
        return (axis == 0 ? origin.x() : origin.y()) + unit * index;
    }
}
