package dev.bricard.kernel.mesh.cell;

/** A box between lattice planes. It is a rectangle if two of them are the same. */
public record Block(int x0, int y0, int z0, int x1, int y1, int z1) {
    public int lo(int axis) {
        return axis == 0 ? x0 : axis == 1 ? y0 : z0;
    }

    public int hi(int axis) {
        return axis == 0 ? x1 : axis == 1 ? y1 : z1;
    }

    public int length(int axis) {
        return hi(axis) - lo(axis);
    }

    public int middle(int axis) {
        return lo(axis) + length(axis) / 2;
    }

    public Block with(int axis, int lo, int hi) {
        return switch (axis) {
            case 0 -> new Block(lo, y0, z0, hi, y1, z1);
            case 1 -> new Block(x0, lo, z0, x1, hi, z1);
            default -> new Block(x0, y0, lo, x1, y1, hi);
        };
    }

    /** The common part. Some length is negative if there is none. */
    Block intersect(Block other) {
        return new Block(
                Math.max(x0, other.x0),
                Math.max(y0, other.y0),
                Math.max(z0, other.z0),
                Math.min(x1, other.x1),
                Math.min(y1, other.y1),
                Math.min(z1, other.z1));
    }
}
