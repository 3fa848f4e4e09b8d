package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An ellipse, or with two ends an arc of one.
 *
 * @param whole whether it has no ends, or they are tied together
 */
public record Ellipse(Point center, Point major, Scalar minorRadius, List<Point> ends, boolean whole)
        implements Centered, Edge {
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

    /** The angle that it sweeps on that unit circle. */
    private Scalar sweep() {
        return whole ? Scalar.of(2 * Math.PI) : Arc.sweep(onUnitCircle(ends.get(0)), onUnitCircle(ends.get(1)));
    }

    @Override
    public Scalar length() {
        Vector first = whole ? Vector.of(Vec3.X) : onUnitCircle(ends.get(0)).unit();
        Scalar sweep = sweep();
        Scalar majorRadius = majorRadius();
        DoubleFunction<Scalar> speed = share -> {
            Vector at = first.turned(sweep.times(share));
            return at.y().times(majorRadius).hypot(at.x().times(minorRadius));
        };
        return Quadrature.integral(speed, 0, 0.25, 0.5, 0.75, 1).times(sweep);
    }

    @Override
    public Scalar lens() {
        Scalar sweep = sweep();
        return majorRadius()
                .times(minorRadius)
                .times(sweep.minus(sweep.through(Smooth.SIN)))
                .times(0.5);
    }

    @Override
    public boolean isFitted() {
        return true;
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
