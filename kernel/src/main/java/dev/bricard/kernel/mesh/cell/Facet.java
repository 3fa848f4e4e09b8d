package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.solid.formula.Formula.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** The rectangle in which two leaves touch. Going up {@code axis} leads from one to the other. */
public record Facet(Cell below, Cell above, int axis, Block rectangle) {
    /** The facets between the pairs of leaves that are wanted. All round the root lies one leaf that is outside. */
    public static List<Facet> of(Cell root, BiPredicate<Cell, Cell> wanted) {
        Search search = new Search(wanted, new ArrayList<>());
        Block whole = root.block();
        for (int axis = 0; axis < 3; axis++) {
            int lo = whole.lo(axis);
            int hi = whole.hi(axis);
            search.between(new Cell(whole.with(axis, lo - 1, lo), Constant.FALSE), root, axis);
            search.between(root, new Cell(whole.with(axis, hi, hi + 1), Constant.FALSE), axis);
        }
        search.within(root);
        return search.found;
    }

    private record Search(BiPredicate<Cell, Cell> wanted, List<Facet> found) {
        void within(Cell cell) {
            Cell.Cut cut = cell.cut();
            if (cut != null) {
                within(cut.low());
                between(cut.low(), cut.high(), cut.axis());
                within(cut.high());
            }
        }

        void between(Cell below, Cell above, int axis) {
            Block common = below.block().intersect(above.block());
            if (common.length(axis) < 0 || common.length((axis + 1) % 3) <= 0 || common.length((axis + 2) % 3) <= 0) {
                return;
            }
            Cell.Cut first = below.cut();
            Cell.Cut second = above.cut();
            if (first != null && (second == null || reach(below, first) >= reach(above, second))) {
                between(first.low(), above, axis);
                between(first.high(), above, axis);
            } else if (second != null) {
                between(below, second.low(), axis);
                between(below, second.high(), axis);
            } else if (wanted.test(below, above)) {
                found.add(new Facet(below, above, axis, common));
            }
        }

        private static int reach(Cell cell, Cell.Cut cut) {
            return cell.block().length(cut.axis());
        }
    }
}
