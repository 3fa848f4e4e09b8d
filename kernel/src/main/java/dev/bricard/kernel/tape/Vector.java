package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;

/** Formulas for a place or a direction. In the plane, z is the constant 0. */
public record Vector(Scalar x, Scalar y, Scalar z) {
    public static final Vector ZERO = of(Vec3.ZERO);

    public static Vector of(Vec3 constant) {
        return new Vector(Scalar.of(constant.x()), Scalar.of(constant.y()), Scalar.of(constant.z()));
    }

    public static Vector mean(List<Vector> places) {
        return places.stream().reduce(ZERO, Vector::plus).times(1.0 / places.size());
    }

    public Vec3 drawn() {
        return new Vec3(x.drawn(), y.drawn(), z.drawn());
    }

    public Scalar get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector plus(Vector other) {
        return new Vector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public Vector minus(Vector other) {
        return new Vector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    public Vector times(Scalar factor) {
        return new Vector(x.times(factor), y.times(factor), z.times(factor));
    }

    public Vector times(double factor) {
        return times(Scalar.of(factor));
    }

    public Vector over(Scalar divisor) {
        return new Vector(x.over(divisor), y.over(divisor), z.over(divisor));
    }

    public Scalar dot(Vector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    public Vector cross(Vector other) {
        return new Vector(
                y.times(other.z).minus(z.times(other.y)), z.times(other.x).minus(x.times(other.z)), wedge(other));
    }

    /** The z of the cross product: in the plane, positive when the other points to the left of this. */
    public Scalar wedge(Vector other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    /** Turned a quarter counter-clockwise, in the plane. */
    public Vector left() {
        return new Vector(y.negated(), x, Scalar.ZERO);
    }

    /** Turned a quarter clockwise, in the plane. */
    public Vector right() {
        return new Vector(y, x.negated(), Scalar.ZERO);
    }

    /** Turned counter-clockwise, in the plane. */
    public Vector turned(Scalar angle) {
        return times(angle.through(Smooth.COS)).plus(left().times(angle.through(Smooth.SIN)));
    }

    public Scalar norm() {
        return z.isZero() ? x.hypot(y) : x.hypot(y).hypot(z);
    }

    public Vector unit() {
        return over(norm());
    }

    /** The counter-clockwise angle from this to another in the plane, from -π to π. */
    public Scalar turnTo(Vector other) {
        return Scalar.atan2(wedge(other), dot(other));
    }

    /** The angle between this and another, from 0 to π. */
    public Scalar angleTo(Vector other) {
        return Scalar.atan2(cross(other).norm(), dot(other));
    }
}
