package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;

/**
 * A flat face across one axis, placed among the planes of a lattice. Blocks are cut along it, and not by it.
 *
 * @param last the last plane that is not past it
 * @param next the first that is not before it, which is the same if it lies in one
 * @param rising whether its atom grows along the axis
 */
public record Wall(int axis, int last, int next, boolean rising) {
    /** The leaf's truth in the interior of a block, or the leaf itself if the wall crosses that. */
    Formula decide(Leaf leaf, Block block) {
        boolean before = block.hi(axis) <= last;
        return before || block.lo(axis) >= next ? Constant.of((before == rising) != Sides.isNegated(leaf)) : leaf;
    }

    /** The plane at which to cut a block that the wall crosses, and that is more than one step long. */
    int cut(Block block) {
        return last > block.lo(axis) ? last : next;
    }
}
