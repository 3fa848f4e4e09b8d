package dev.bricard.kernel.linalg;

import java.util.Comparator;
import java.util.stream.Stream;

/** A rotation in space, as the unit quaternion w + v. */
public record Rotation(double w, Vec3 v) {
    /** The turn about a vector by its length in radians: the exponential map. */
    public static Rotation of(Vec3 turn) {
        double angle = turn.norm();
        return new Rotation(Math.cos(angle / 2), turn.times(angle == 0 ? 0 : Math.sin(angle / 2) / angle));
    }

    /** The rotation that takes the coordinate axes to three right-handed unit axes. */
    public static Rotation toAxes(Vec3 x, Vec3 y, Vec3 z) {
        // Each row is the quaternion times one of its own components. The longest has the most digits.
        Vec3 skew = new Vec3(y.z() - z.y(), z.x() - x.z(), x.y() - y.x());
        double trace = x.x() + y.y() + z.z();
        Rotation longest = Stream.of(
                        new Rotation(1 + trace, skew),
                        new Rotation(skew.x(), new Vec3(1 + 2 * x.x() - trace, x.y() + y.x(), x.z() + z.x())),
                        new Rotation(skew.y(), new Vec3(x.y() + y.x(), 1 + 2 * y.y() - trace, y.z() + z.y())),
                        new Rotation(skew.z(), new Vec3(x.z() + z.x(), y.z() + z.y(), 1 + 2 * z.z() - trace)))
                .max(Comparator.comparingDouble(row -> row.w * row.w + row.v.dot(row.v)))
                .orElseThrow();
        return longest.after(of(Vec3.ZERO));
    }

    /** The inverse of {@link #of}, at most half a turn long. */
    public Vec3 turn() {
        double sine = v.norm();
        return sine == 0 ? Vec3.ZERO : v.times(Math.copySign(2, w) * Math.atan2(sine, Math.abs(w)) / sine);
    }

    public Vec3 apply(Vec3 vector) {
        Vec3 twice = v.cross(vector).times(2);
        return vector.plus(twice.times(w)).plus(v.cross(twice));
    }

    /** This rotation after another, rescaled so that rounding cannot build up. */
    public Rotation after(Rotation first) {
        double scalar = w * first.w - v.dot(first.v);
        Vec3 vector = first.v.times(w).plus(v.times(first.w)).plus(v.cross(first.v));
        double norm = Math.sqrt(scalar * scalar + vector.dot(vector));
        return new Rotation(scalar / norm, vector.times(1 / norm));
    }
}
