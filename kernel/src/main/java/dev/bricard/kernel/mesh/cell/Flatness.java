package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.Variables;
import java.util.List;
import java.util.Optional;

/**
 * When a box needs no more cuts.
 *
 * @param thickness how far apart the two planes round a surface may be
 * @param finest sides this short are left alone, even at a kink or a point, which never become flat
 * @param finestHidden the same for a surface with hidden variables, where each box costs a search
 */
public record Flatness(double thickness, double finest, double finestHidden) {
    /** A plane to cut at. */
    record Cut(int axis, int plane) {}

    private static final int NO_AXIS = -1;

    /** The pieces of a box multiply with the surfaces that cross it. */
    private static final int MOST_SURFACES = 10;

    /** A surface whose normal may turn further than this could close up within the box, unseen from its corners. */
    private static final double MOST_TURN = 0.75;

    /** Where to cut a box, if it needs that, given the formula narrowed to it. */
    Optional<Cut> cut(Block block, Box box, Formula formula, Walls walls) {
        List<Leaf> leaves = formula.leaves();
        int chosen = leaves.size() > MOST_SURFACES ? longest(block, box, formula.variables(), finestHidden) : NO_AXIS;
        for (int i = 0; chosen == NO_AXIS && i < leaves.size(); i++) {
            Optional<Wall> wall = walls.of(leaves.get(i)).filter(crossing -> block.length(crossing.axis()) > 1);
            if (wall.isPresent()) {
                return Optional.of(new Cut(wall.get().axis(), wall.get().cut(block)));
            }
        }
        for (Leaf leaf : leaves) {
            if (!isFlat(leaf.linear(), box)) {
                int axis = leaf instanceof Exists
                        ? longest(block, box, leaf.variables(), finestHidden)
                        : longest(block, box, bent(leaf, box), finest);
                if (axis != NO_AXIS && (chosen == NO_AXIS || box.width(axis) > box.width(chosen))) {
                    chosen = axis;
                }
            }
        }
        return chosen == NO_AXIS ? Optional.empty() : Optional.of(new Cut(chosen, block.middle(chosen)));
    }

    private boolean isFlat(Linear planes, Box box) {
        double squaredSlope = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            double slope = 2 * planes.slope(axis) / box.width(axis);
            squaredSlope += slope * slope;
        }
        double gap = planes.ceiling() - planes.floor();
        return gap <= thickness * Math.sqrt(squaredSlope) && gap <= 2 * MOST_TURN * planes.reach();
    }

    /** The axes that account for much of the distance between the planes. */
    private static long bent(Leaf leaf, Box box) {
        Linear planes = leaf.linear();
        double most = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            most = Math.max(most, planes.doubt(axis));
        }
        long axes = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            axes |= planes.doubt(axis) >= most / 2 ? Variables.only(axis) : 0;
        }
        return axes & leaf.variables();
    }

    private static int longest(Block block, Box box, long axes, double least) {
        int chosen = NO_AXIS;
        double longest = least;
        for (int axis = 0; axis < box.dimension(); axis++) {
            if (Variables.has(axes, axis) && block.length(axis) > 1 && box.width(axis) > longest) {
                chosen = axis;
                longest = box.width(axis);
            }
        }
        return chosen;
    }
}
