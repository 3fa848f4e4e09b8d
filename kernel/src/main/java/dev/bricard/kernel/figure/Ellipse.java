package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An ellipse, or with two ends an arc of one. */
public record Ellipse(Point center, Point major, Scalar minorRadius, List<Point> ends) implements Centered {
    private static final int SAMPLES = 256;

    static List<Vec3> trace(Vec3 center, Vec3 major, double minorRadius) {
        Vec3 minor = Vec3.Z.cross(major).unit().times(minorRadius);
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> 2 * Math.PI * i / SAMPLES)
                .mapToObj(angle -> center.plus(major.times(Math.cos(angle))).plus(minor.times(Math.sin(angle))))
                .toList();
    }

    public Scalar majorRadius() {
        return center.to(major).norm();
    }

    /** A point in the coordinates in which the ellipse is the unit circle. */
    private Vector onUnitCircle(Point point) {
        Vector axis = center.to(major).unit();
        Vector offset = center.to(point);
        return new Vector(
                axis.dot(offset).over(majorRadius()), axis.wedge(offset).over(minorRadius), Scalar.ZERO);
    }

    /** The outward gradient of half the squared norm of those coordinates, along the two axes. */
    private Vector gradient(Vector unit) {
        return new Vector(unit.x().over(majorRadius()), unit.y().over(minorRadius), Scalar.ZERO);
    }

    @Override
    public Scalar signedDistance(Point point) {
        Vector unit = onUnitCircle(point);
        Scalar level = unit.norm();
        return Scalar.ONE.minus(level).times(level).over(gradient(unit).norm());
    }

    @Override
    public Vector normalAt(Point point) {
        Vector gradient = gradient(onUnitCircle(point));
        Vector inward = major.to(center);
        return inward.times(gradient.x()).plus(inward.left().times(gradient.y()));
    }

    @Override
    public Scalar curvatureAt(Point point) {
        Vector unit = onUnitCircle(point);
        Scalar flatness = unit.norm().over(gradient(unit).norm());
        return flatness.squared()
                .times(flatness)
                .over(majorRadius().times(minorRadius).squared());
    }

    @Override
    public List<Vec3> samples() {
        return trace(center.at().drawn(), center.to(major).drawn(), minorRadius.drawn());
    }

    @Override
    public List<Point> points() {
        return Stream.concat(Stream.of(center, major), ends.stream()).toList();
    }

    @Override
    public Own own() {
        return Own.of(minorRadius);
    }
}
