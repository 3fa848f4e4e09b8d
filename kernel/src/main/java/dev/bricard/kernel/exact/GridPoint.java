package dev.bricard.kernel.exact;

/** A point of a {@link Grid} in the plane, counted in steps from the origin. */
public record GridPoint(long x, long y) implements Comparable<GridPoint> {
    /** 1 if the path from {@code a} through {@code b} to {@code c} turns left, -1 if right, 0 if neither. */
    public static int orientation(GridPoint a, GridPoint b, GridPoint c) {
        long ux = b.x - a.x;
        long uy = b.y - a.y;
        long vx = c.x - a.x;
        long vy = c.y - a.y;
        int high = Long.compare(Math.multiplyHigh(ux, vy), Math.multiplyHigh(uy, vx));
        return Integer.signum(high != 0 ? high : Long.compareUnsigned(ux * vy, uy * vx));
    }

    @Override
    public int compareTo(GridPoint other) {
        return x != other.x ? Long.compare(x, other.x) : Long.compare(y, other.y);
    }
}
