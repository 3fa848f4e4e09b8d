package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.linalg.Vec3;

/** Three points, with measures in floating point. The normal is as long as twice the area. */
record Triangle(Vec3 a, Vec3 b, Vec3 c, Vec3 normal) {
    Triangle(Vec3 a, Vec3 b, Vec3 c) {
        this(a, b, c, b.minus(a).cross(c.minus(a)));
    }

    Vec3 centroid() {
        return a.plus(b).plus(c).times(1 / 3.0);
    }

    /** The least of its three heights. */
    double height() {
        double longest = Math.max(squared(b.minus(a)), Math.max(squared(c.minus(b)), squared(a.minus(c))));
        return longest > 0 ? Math.sqrt(squared(normal) / longest) : 0;
    }

    /** Whether the cosine of the angle from its normal to a direction is above {@code cosine}, which is not negative. */
    boolean faces(Vec3 direction, double cosine) {
        double dot = normal.dot(direction);
        return dot > 0 && dot * dot > cosine * cosine * squared(normal) * squared(direction);
    }

    boolean isWithin(double distance, Vec3 point) {
        double rise = normal.dot(point.minus(a));
        if (rise * rise > distance * distance * squared(normal)) {
            return false;
        }
        return (isLeftOf(a, b, point) && isLeftOf(b, c, point) && isLeftOf(c, a, point))
                || isNear(a, b, point, distance)
                || isNear(b, c, point, distance)
                || isNear(c, a, point, distance);
    }

    private boolean isLeftOf(Vec3 from, Vec3 to, Vec3 point) {
        return to.minus(from).cross(point.minus(from)).dot(normal) > 0;
    }

    private static boolean isNear(Vec3 from, Vec3 to, Vec3 point, double distance) {
        Vec3 along = to.minus(from);
        Vec3 offset = point.minus(from);
        double share = Math.max(0, Math.min(1, offset.dot(along) / squared(along)));
        return squared(offset.minus(along.times(share))) <= distance * distance;
    }

    private static double squared(Vec3 vector) {
        return vector.dot(vector);
    }
}
