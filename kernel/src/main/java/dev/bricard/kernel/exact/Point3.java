package dev.bricard.kernel.exact;

/** A point of space. Its coordinates are finite, and stand for their exact binary values. */
public record Point3(double x, double y, double z) {
    public Point3 {
        x = Point2.coordinate(x);
        y = Point2.coordinate(y);
        z = Point2.coordinate(z);
    }

    /** The point as seen along an axis: 0 for x, 1 for y, 2 for z. */
    public Point2 seenAlong(int axis) {
        return switch (axis) {
            case 0 -> new Point2(y, z);
            case 1 -> new Point2(z, x);
            default -> new Point2(x, y);
        };
    }
}
