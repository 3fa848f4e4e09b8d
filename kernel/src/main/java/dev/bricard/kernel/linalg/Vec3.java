package dev.bricard.kernel.linalg;

import java.util.List;

/** A place or a direction. In the plane, z is 0. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The three numbers of an array that start at an index. */
    public static Vec3 read(double[] numbers, int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    public void write(double[] numbers, int at) {
        numbers[at] = x;
        numbers[at + 1] = y;
        numbers[at + 2] = z;
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).norm();
    }

    public Vec3 unit() {
        return times(1 / norm());
    }

    /** The largest coordinate in absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    }

    /** What remains without the part along a unit vector. */
    public Vec3 across(Vec3 axis) {
        return minus(axis.times(dot(axis)));
    }

    /** A unit vector at right angles to this unit vector: x for the z axis. */
    public Vec3 perpendicular() {
        return (Math.abs(x) < 0.8 ? X : Y).across(this).unit();
    }

    public static Vec3 mean(List<Vec3> places) {
        return places.stream().reduce(ZERO, Vec3::plus).times(1.0 / Math.max(1, places.size()));
    }
}
