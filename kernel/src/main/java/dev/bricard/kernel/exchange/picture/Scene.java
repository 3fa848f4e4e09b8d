package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A sketch's entities as geometry in space. A flat sketch lies in z = 0. */
final class Scene {
    private static final double TURN = 2 * Math.PI;
    private static final Shape.Workplane GROUND = new Shape.Workplane(Vec3.ZERO, Vec3.Z, Vec3.X);

    private final Map<String, Entity> entities;
    private final boolean flat;

    /** A circle, arc or sphere. */
    record Round(Vec3 center, double radius) {}

    /** A segment, which stands for its line. */
    record Line(Vec3 start, Vec3 end) {
        Vec3 direction() {
            return end.minus(start).unit();
        }

        Vec3 foot(Vec3 place) {
            return start.plus(direction().times(place.minus(start).dot(direction())));
        }

        /** The place between the ends that is nearest to another. */
        Vec3 nearest(Vec3 place) {
            double length = start.distanceTo(end);
            return length == 0
                    ? start
                    : start.plus(direction()
                            .times(Math.max(
                                    0, Math.min(length, place.minus(start).dot(direction())))));
        }

        /** The place on this line that is nearest to another line, unless they are parallel. */
        Optional<Vec3> approach(Line other) {
            Vec3 across = direction().across(other.direction());
            double sine = across.norm();
            return sine > 1e-6
                    ? Optional.of(start.plus(
                            direction().times(other.start.minus(start).dot(across) / (sine * sine))))
                    : Optional.empty();
        }
    }

    /** A plane, through a place and with a unit normal. */
    record Flat(Vec3 origin, Vec3 normal) {
        Vec3 foot(Vec3 place) {
            return origin.plus(place.minus(origin).across(normal));
        }
    }

    Scene(Sketch sketch) {
        entities = sketch.entitiesById();
        flat = sketch.dimension() != 3;
    }

    boolean isFlat() {
        return flat;
    }

    Entity entity(String id) {
        return Objects.requireNonNull(entities.get(id), id);
    }

    Shape shape(String id) {
        return entity(id).shape();
    }

    /** Whether an entity has 2D coordinates, of the sketch or of a workplane. */
    boolean isFlat(String id) {
        return flat || !entity(id).drawnOn().isEmpty();
    }

    /** The axes in which an entity's coordinates are given. */
    Shape.Workplane axes(String id) {
        String workplane = entity(id).drawnOn();
        return workplane.isEmpty() ? GROUND : (Shape.Workplane) shape(workplane);
    }

    Vec3 normal(String id) {
        return axes(id).normal().unit();
    }

    Vec3 place(String point) {
        Vec3 at = ((Shape.Point) shape(point)).at();
        return entity(point).drawnOn().isEmpty() ? at : axes(point).toSpace(at);
    }

    /** The ids of the points that an entity is, or is built on. */
    Stream<String> points(String id) {
        return shape(id) instanceof Shape.Point
                ? Stream.of(id)
                : shape(id).parts().stream().flatMap(this::points);
    }

    Optional<Line> line(String id) {
        return shape(id) instanceof Shape.Segment segment
                ? Optional.of(new Line(place(segment.start()), place(segment.end())))
                : Optional.empty();
    }

    Optional<Flat> plane(String id) {
        if (shape(id) instanceof Shape.Plane plane) {
            Vec3 normal = plane.normal().unit();
            return Optional.of(
                    new Flat(normal.times(plane.offset() / plane.normal().norm()), normal));
        }
        return shape(id) instanceof Shape.Workplane plane
                ? Optional.of(new Flat(plane.origin(), plane.normal().unit()))
                : Optional.empty();
    }

    Optional<Round> round(String id) {
        Shape shape = shape(id);
        if (shape instanceof Shape.Circle circle) {
            return Optional.of(new Round(place(circle.center()), circle.radius()));
        }
        if (shape instanceof Shape.Sphere sphere) {
            return Optional.of(new Round(place(sphere.center()), sphere.radius()));
        }
        if (shape instanceof Shape.Arc arc) {
            return Optional.of(
                    new Round(place(arc.center()), place(arc.center()).distanceTo(place(arc.start()))));
        }
        if (shape instanceof Shape.Bend bend && Math.abs(bend.bulge()) > 1e-6) {
            Vec3 start = place(bend.start());
            Vec3 half = place(bend.end()).minus(start).times(0.5);
            Vec3 center = start.plus(half).plus(normal(id).cross(half).times((1 / bend.bulge() - bend.bulge()) / 2));
            return Optional.of(new Round(center, center.distanceTo(start)));
        }
        return Optional.empty();
    }

    /** The line that draws an entity, which for a sphere is its outline as seen from a direction. */
    Optional<Curve> curve(String id, Vec3 towardsEye) {
        Shape shape = shape(id);
        Vec3 normal = normal(id);
        if (shape instanceof Shape.Segment segment) {
            return Optional.of(Curve.bend(place(segment.start()), place(segment.end()), normal, 0));
        }
        if (shape instanceof Shape.Bend bend) {
            return Optional.of(Curve.bend(place(bend.start()), place(bend.end()), normal, 4 * Math.atan(bend.bulge())));
        }
        if (shape instanceof Shape.Circle circle) {
            return Optional.of(circle(
                    place(circle.center()),
                    circle.radius(),
                    circle.normal() == null ? normal : circle.normal().unit()));
        }
        if (shape instanceof Shape.Sphere sphere) {
            return Optional.of(circle(place(sphere.center()), sphere.radius(), towardsEye));
        }
        if (shape instanceof Shape.Arc arc) {
            Vec3 u = place(arc.start()).minus(place(arc.center()));
            return Optional.of(between(place(arc.center()), u, normal.cross(u), arc.start(), arc.end()));
        }
        if (shape instanceof Shape.Ellipse ellipse) {
            Vec3 u = place(ellipse.major()).minus(place(ellipse.center()));
            return Optional.of(Curve.conic(
                    place(ellipse.center()), u, normal.cross(u).unit().times(ellipse.minorRadius()), 0, TURN));
        }
        if (shape instanceof Shape.EllipticalArc arc) {
            Vec3 u = place(arc.major()).minus(place(arc.center()));
            return Optional.of(between(
                    place(arc.center()), u, normal.cross(u).unit().times(arc.minorRadius()), arc.start(), arc.end()));
        }
        return shape instanceof Shape.Spline spline
                ? Optional.of(Curve.spline(
                        spline, spline.controlPoints().stream().map(this::place).toList()))
                : Optional.empty();
    }

    static Curve circle(Vec3 center, double radius, Vec3 normal) {
        Vec3 u = normal.perpendicular().times(radius);
        return Curve.conic(center, u, normal.cross(u), 0, TURN);
    }

    private Curve between(Vec3 center, Vec3 u, Vec3 v, String start, String end) {
        double from = parameter(place(start).minus(center), u, v);
        double sweep = parameter(place(end).minus(center), u, v) - from;
        return Curve.conic(center, u, v, from, sweep > 0 ? sweep : sweep + TURN);
    }

    private static double parameter(Vec3 offset, Vec3 u, Vec3 v) {
        return Math.atan2(offset.dot(v) / v.dot(v), offset.dot(u) / u.dot(u));
    }
}
