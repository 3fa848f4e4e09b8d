package dev.bricard.kernel.mesh.step;

import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.mesh.cell.Block;
import dev.bricard.kernel.mesh.cell.Lattice;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.cell.Wall;
import dev.bricard.kernel.mesh.cell.Walls;
import dev.bricard.kernel.mesh.cell.Wireframe;
import dev.bricard.kernel.mesh.surface.Spacing;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;

/** The planes of a grid, at the coordinates that the file holds, round a box. */
final class GridLattice implements Lattice {
    private final Spacing spacing;

    /** How many steps from the origin plane 0 of each axis is. */
    private final long[] first = new long[3];

    private final Block whole;
    private final Walls walls;

    GridLattice(Patch solid, Spacing spacing) {
        Box box = solid.box();
        this.spacing = spacing;
        double step = spacing.step().doubleValue();
        int[] lengths = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            if (box.width(axis) / step > Wireframe.LAST_PLANE - 8) {
                throw Subdivision.tooFine("2 million steps along an axis");
            }
            if (spacing.gap(2 * (box.side(axis).magnitude() + 2 * step)) > step) {
                throw new Refusal(
                        Reason.LIMIT_EXCEEDED,
                        "",
                        "decimalGrid",
                        "Floats cannot hold steps of " + spacing.step() + " as far from the origin as "
                                + box.side(axis).magnitude() + ". Use a coarser grid, or 3MF or OBJ.");
            }
            first[axis] = (long) Math.floor(box.lo(axis) / step) - 2;
            lengths[axis] = (int) ((long) Math.ceil(box.hi(axis) / step) + 2 - first[axis]);
        }
        whole = new Block(0, 0, 0, lengths[0], lengths[1], lengths[2]);
        walls = new Walls(solid.formula(), this::place);
    }

    @Override
    public Block whole() {
        return whole;
    }

    @Override
    public Interval plane(int axis, int index) {
        double value = spacing.value(exactForm(axis, index));
        return spacing.floats() ? Interval.of(value) : new Interval(Math.nextDown(value), Math.nextUp(value));
    }

    @Override
    public Walls walls() {
        return walls;
    }

    double exactForm(int axis, int index) {
        return spacing.exactForm(first[axis] + index);
    }

    /** No less than the volume of a block. */
    double volume(Block block) {
        Interval volume = Interval.ONE;
        for (int axis = 0; axis < 3; axis++) {
            volume = volume.times(plane(axis, block.hi(axis)).minus(plane(axis, block.lo(axis))));
        }
        return volume.hi();
    }

    /** By exact comparisons, so that a face on the grid costs no step. */
    private Wall place(int axis, Rational coordinate, boolean rising) {
        int last = -1;
        int past = whole.hi(axis) + 1;
        while (past - last > 1) {
            int middle = (last + past) / 2;
            if (exactly(axis, middle).compareTo(coordinate) <= 0) {
                last = middle;
            } else {
                past = middle;
            }
        }
        return new Wall(axis, last, exactly(axis, last).equals(coordinate) ? last : past, rising);
    }

    private Rational exactly(int axis, int index) {
        return Rational.of(spacing.exactValue(exactForm(axis, index)));
    }
}
