package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How far apart two figures of one sketch are. */
final class Likeness {
    private Likeness() {}

    /** The root of the sum of the squared moves of points and radii. */
    static double distance(Sketch a, Sketch b) {
        Map<String, Entity> first = a.entitiesById();
        Map<String, Entity> second = b.entitiesById();
        double sum = 0;
        for (int i = 0; i < a.entities().size(); i++) {
            Entity entity = a.entities().get(i);
            double move = entity.shape() instanceof Shape.Point
                    ? Extent.placeOf(entity.id(), first).distanceTo(Extent.placeOf(entity.id(), second))
                    : radius(entity.shape()) - radius(b.entities().get(i).shape());
            sum += move * move;
        }
        return Math.sqrt(sum);
    }

    /** The most that any entity differs, as a length, in a sketch of some size. */
    static double gap(List<Entity> a, List<Entity> b, double size) {
        return IntStream.range(0, a.size())
                .mapToDouble(i -> gap(a.get(i).shape(), b.get(i).shape(), size))
                .max()
                .orElse(0);
    }

    private static double gap(Shape a, Shape b, double size) {
        if (a instanceof Shape.Point p && b instanceof Shape.Point q) {
            return p.at().distanceTo(q.at());
        } else if (a instanceof Shape.Bend p && b instanceof Shape.Bend q) {
            return size * Math.abs(Math.atan(p.bulge()) - Math.atan(q.bulge()));
        } else if (a instanceof Shape.Plane p && b instanceof Shape.Plane q) {
            return Math.max(size * tilt(p.normal(), q.normal()), foot(p).distanceTo(foot(q)));
        } else if (a instanceof Shape.Workplane p && b instanceof Shape.Workplane q) {
            double turn =
                    p.normal().unit().distanceTo(q.normal().unit()) + p.unitX().distanceTo(q.unitX());
            return Math.max(size * turn, p.origin().distanceTo(q.origin()));
        } else if (a instanceof Shape.Circle p
                && b instanceof Shape.Circle q
                && p.normal() != null
                && q.normal() != null) {
            return Math.max(size * tilt(p.normal(), q.normal()), Math.abs(p.radius() - q.radius()));
        }
        return Math.abs(radius(a) - radius(b));
    }

    private static double tilt(Vec3 a, Vec3 b) {
        return a.unit().cross(b.unit()).norm();
    }

    private static Vec3 foot(Shape.Plane plane) {
        return plane.normal().times(plane.offset() / plane.normal().dot(plane.normal()));
    }

    private static double radius(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return circle.radius();
        } else if (shape instanceof Shape.Sphere sphere) {
            return sphere.radius();
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return ellipse.minorRadius();
        }
        return shape instanceof Shape.EllipticalArc arc ? arc.minorRadius() : 0;
    }
}
