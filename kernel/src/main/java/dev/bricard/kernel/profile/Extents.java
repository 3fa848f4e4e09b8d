package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import java.util.stream.Stream;

/** A box with sides along the axes. */
public record Extents(double minX, double minY, double maxX, double maxY) {
    /** The box round some points, or the origin if there are none. */
    public static Extents of(Stream<Vec3> points) {
        return points.map(p -> new Extents(p.x(), p.y(), p.x(), p.y()))
                .reduce(Extents::join)
                .orElse(new Extents(0, 0, 0, 0));
    }

    public double diagonal() {
        return Math.hypot(maxX - minX, maxY - minY);
    }

    /** The largest absolute value of a coordinate. */
    public double magnitude() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    Extents join(Extents other) {
        return new Extents(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    boolean isNear(Extents other, double gap) {
        return minX <= other.maxX + gap
                && other.minX <= maxX + gap
                && minY <= other.maxY + gap
                && other.minY <= maxY + gap;
    }

    boolean holds(Vec3 point) {
        return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
    }
}
