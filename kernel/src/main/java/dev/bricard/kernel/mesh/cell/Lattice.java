package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;

/** Numbered planes across each axis of a space of two or three dimensions. */
public interface Lattice {
    /** The block that all others lie in. Its least corner is plane 0 of each axis. */
    Block whole();

    /** Encloses the coordinate of a plane. */
    Interval plane(int axis, int index);

    default int dimension() {
        return 3;
    }

    default Walls walls() {
        return Walls.NONE;
    }

    /** A box that holds the block. */
    default Box box(Block block) {
        return Box.of(dimension(), axis -> plane(axis, block.lo(axis)).hull(plane(axis, block.hi(axis))));
    }
}
