package dev.bricard.kernel.mesh;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.mesh.cell.Flatness;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import java.util.Optional;

/** Finds where a set is, which may be a speck within its bounds. Default lengths are shares of the box found. */
final class Framing {
    private static final int MOST_ZOOMS = 8;
    private static final double GLANCE = 1 / 8.0;
    private static final double SMALLEST = 1e-9;

    private Framing() {}

    /** The set in a box that is not much larger than it, unless the set is proved to be empty. */
    static Optional<Patch> of(Patch whole, Effort effort) {
        Box box = whole.box();
        for (int zoom = 0; zoom < MOST_ZOOMS; zoom++) {
            double side = GLANCE * box.longestSide();
            Subdivision cells = new Subdivision(whole.formula(), new BoxLattice(box), effort);
            cells.refine(new Flatness(0, side, side), done -> {});
            Optional<Box> occupied = cells.occupied();
            if (occupied.isEmpty()) {
                return Optional.empty();
            }
            boolean shrank = occupied.get().longestSide() < 0.7 * box.longestSide();
            box = occupied.get();
            if (!shrank || box.longestSide() < SMALLEST * magnitude(box)) {
                break;
            }
        }
        return Optional.of(new Patch(box, whole.formula()));
    }

    static double magnitude(Box box) {
        return box.sides().stream().mapToDouble(Interval::magnitude).max().orElseThrow();
    }
}
