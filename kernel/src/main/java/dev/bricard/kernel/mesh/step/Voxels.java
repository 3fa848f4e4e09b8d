package dev.bricard.kernel.mesh.step;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.interval.Outward;
import dev.bricard.kernel.mesh.cell.Block;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.TruthTable;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Cuts the leaves of a subdivision down to cubes of the grid, using no more than the planes that each already has. */
final class Voxels {
    private static final int MOST_LEAVES = 2_500_000;

    /** A cut that moves the planes less than this share of what the others do would decide next to nothing. */
    private static final double LEAST_SWAY = 1 / 16.0;

    private final GridLattice lattice;
    private final Constant doubtful;
    private final AtomicLong leaves = new AtomicLong();

    /** What cannot be decided becomes {@code doubtful}. */
    Voxels(GridLattice lattice, Constant doubtful) {
        this.lattice = lattice;
        this.doubtful = doubtful;
    }

    /** Leaves every leaf inside or outside, and returns a bound of the volume that was in doubt. */
    double decide(Cell root, Effort effort) {
        List<Double> doubts =
                effort.map(root.leaves(), (unused, leaf) -> decide(leaf, lattice.box(leaf.block()), effort.budget()));
        return doubts.stream().reduce(0.0, Outward::addUp);
    }

    private double decide(Cell cell, Box home, Budget budget) {
        Block block = cell.block();
        Box place = place(block, home);
        cell.set(TruthTable.regularise(cell.formula().map(leaf -> decide(leaf, place))));
        if (cell.formula() instanceof Constant) {
            return 0;
        }
        List<Cell> parts = split(cell, place);
        if (parts.isEmpty()) {
            cell.set(doubtful);
            return lattice.volume(block);
        }
        budget.check();
        if (leaves.incrementAndGet() > MOST_LEAVES) {
            throw Subdivision.tooFine(MOST_LEAVES + " blocks in a mesh of steps");
        }
        double doubt = Outward.addUp(decide(parts.get(0), home, budget), decide(parts.get(1), home, budget));
        cell.merge();
        return doubt;
    }

    /** A block in the coordinates of {@link Linear}, which run from -1 to 1 across the box that it was narrowed to. */
    private Box place(Block block, Box home) {
        Box box = lattice.box(block);
        Box centre = home.centre();
        return Box.of(3, axis -> box.side(axis).minus(centre.side(axis)).over(home.radius(axis)));
    }

    private static Formula decide(Leaf leaf, Box place) {
        Linear bounds = leaf.linear();
        Interval rise = Interval.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            rise = rise.plus(place.side(axis).times(bounds.slope(axis)));
        }
        return rise.hi() < -bounds.ceiling() ? Constant.TRUE : rise.lo() > -bounds.floor() ? Constant.FALSE : leaf;
    }

    private static List<Cell> split(Cell cell, Box place) {
        for (Leaf leaf : cell.formula().leaves()) {
            int axis = steepest(leaf.linear(), cell.block(), place);
            if (axis >= 0) {
                return cell.split(axis, cell.block().middle(axis));
            }
        }
        return List.of();
    }

    private static int steepest(Linear bounds, Block block, Box place) {
        double[] sways = new double[3];
        Arrays.setAll(sways, axis -> Math.abs(bounds.slope(axis)) * place.width(axis));
        int chosen = -1;
        double most = LEAST_SWAY * (sways[0] + sways[1] + sways[2]);
        for (int axis = 0; axis < 3; axis++) {
            if (block.length(axis) > 1 && sways[axis] > most) {
                chosen = axis;
                most = sways[axis];
            }
        }
        return chosen;
    }
}
