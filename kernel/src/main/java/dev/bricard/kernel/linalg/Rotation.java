package dev.bricard.kernel.linalg;

/** A rotation in space, as the unit quaternion w + v. */
public record Rotation(double w, Vec3 v) {
    /** The turn about a vector by its length in radians: the exponential map. */
    public static Rotation of(Vec3 turn) {
        double angle = turn.norm();
        return new Rotation(Math.cos(angle / 2), turn.times(angle == 0 ? 0 : Math.sin(angle / 2) / angle));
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
