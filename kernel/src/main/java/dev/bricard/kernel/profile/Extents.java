package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import java.util.stream.Stream;

/** A box with sides along the axes. */
public record Extents(double minX, double minY, double maxX, double maxY) {
    /** The box round some points, or the origin if there are none. */
    public static Extents of(Stream<Vec3> points) {
        return points.map(p -> new Extents(p.x(), p.y(), p.x(), p.y()))
                .reduce((a, b) -> new Extents(
                        Math.min(a.minX, b.minX),
                        Math.min(a.minY, b.minY),
                        Math.max(a.maxX, b.maxX),
                        Math.max(a.maxY, b.maxY)))
                .orElse(new Extents(0, 0, 0, 0));
    }

    public double diagonal() {
        return Math.hypot(maxX - minX, maxY - minY);
    }

    /** The largest absolute value of a coordinate. */
    public double magnitude() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    boolean holds(Vec3 point) {
        return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
    }
}
