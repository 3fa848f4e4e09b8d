package dev.bricard.kernel.mesh.step;

import dev.bricard.kernel.interval.Outward;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Wireframe;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** Does away with the places where cubes of one kind touch only along an edge or at a corner, by adding more of a kind. */
final class Contacts {
    /** For each set of the eight cubes round a corner, the fewest to add so that it and the rest both hang together. */
    private static final int[] CURES =
            IntStream.range(0, 256).map(Contacts::cure).toArray();

    private final Cell root;
    private final GridLattice lattice;
    private final Constant spreading;
    private final Deque<int[]> corners = new ArrayDeque<>();
    private double changed;

    Contacts(Cell root, GridLattice lattice, Constant spreading) {
        this.root = root;
        this.lattice = lattice;
        this.spreading = spreading;
    }

    /** Such a contact ends at corners of the boundary, so only those need a look. Returns a bound of the volume changed. */
    double remove(Wireframe boundary, Budget budget) {
        for (int vertex = 0; vertex < boundary.size(); vertex++) {
            corners.add(boundary.planes(vertex));
            while (!corners.isEmpty()) {
                budget.check();
                inspect(corners.remove());
            }
        }
        return changed;
    }

    private void inspect(int[] corner) {
        int present = 0;
        for (int cube = 0; cube < 8; cube++) {
            present |= root.leafAt(shifted(corner, cube, -1)).formula() == spreading ? 1 << cube : 0;
        }
        for (int cube = 0; cube < 8; cube++) {
            if ((CURES[present] & (1 << cube)) != 0) {
                spreadTo(shifted(corner, cube, -1));
            }
        }
    }

    /** Beyond the root, the cubes at its rim seem to repeat. Curing those cures their copies. */
    private void spreadTo(int[] cube) {
        if (IntStream.range(0, 3)
                .anyMatch(axis -> cube[axis] < 0 || cube[axis] >= root.block().hi(axis))) {
            return;
        }
        Cell leaf = root.leafAt(cube);
        for (int axis = 0; axis < 3; axis++) {
            if (leaf.block().lo(axis) < cube[axis]) {
                leaf = leaf.split(axis, cube[axis]).get(1);
            }
            if (leaf.block().hi(axis) > cube[axis] + 1) {
                leaf = leaf.split(axis, cube[axis] + 1).get(0);
            }
        }
        leaf.set(spreading);
        changed = Outward.addUp(changed, lattice.volume(leaf.block()));
        for (int corner = 0; corner < 8; corner++) {
            corners.add(shifted(cube, corner, 1));
        }
    }

    /** Each of the three bits says whether to step along an axis. */
    private static int[] shifted(int[] planes, int bits, int step) {
        return new int[] {
            planes[0] + step * (bits & 1), planes[1] + step * ((bits >> 1) & 1), planes[2] + step * (bits >> 2)
        };
    }

    private static int cure(int present) {
        int best = 255 & ~present;
        for (int added = best; added > 0; ) {
            added = (added - 1) & ~present;
            int all = present | added;
            if (Integer.bitCount(added) < Integer.bitCount(best) && hangsTogether(all) && hangsTogether(255 & ~all)) {
                best = added;
            }
        }
        return best;
    }

    private static boolean hangsTogether(int cubes) {
        int reached = Integer.lowestOneBit(cubes);
        for (int before = 0; before != reached; ) {
            before = reached;
            for (int cube = 0; cube < 8; cube++) {
                int neighbours = (1 << (cube ^ 1)) | (1 << (cube ^ 2)) | (1 << (cube ^ 4));
                reached |= (reached & neighbours) != 0 ? cubes & (1 << cube) : 0;
            }
        }
        return reached == cubes;
    }
}
