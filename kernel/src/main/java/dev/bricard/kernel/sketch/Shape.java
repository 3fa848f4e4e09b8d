package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an entity is, with the numbers that it holds itself. Every string is the id of another entity. */
public sealed interface Shape {
    /** The entities that this one is built on. */
    List<String> parts();

    /** The name of the kind, for sentences. */
    default String noun() {
        return this instanceof EllipticalArc
                ? "elliptical arc"
                : getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** A shape made of numbers alone. */
    sealed interface Primitive extends Shape {
        @Override
        default List<String> parts() {
            return List.of();
        }
    }

    record Point(Vec3 at) implements Primitive {}

    record Segment(String start, String end) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(start, end);
        }
    }

    /** A circle in a plane, or in space if it has a normal. */
    record Circle(String center, double radius, @Nullable Vec3 normal) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(center);
        }
    }

    record Sphere(String center, double radius) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(center);
        }
    }

    /** Runs counter-clockwise. */
    record Arc(String center, String start, String end) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(center, start, end);
        }
    }

    /** An arc that may be straight. The bulge is tan(sweep / 4), positive when it runs counter-clockwise. */
    record Bend(String start, String end, double bulge) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(start, end);
        }
    }

    /** {@code major} is the point that ends the first axis. */
    record Ellipse(String center, String major, double minorRadius) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(center, major);
        }
    }

    /** Runs counter-clockwise. */
    record EllipticalArc(String center, String major, double minorRadius, String start, String end) implements Shape {
        @Override
        public List<String> parts() {
            return List.of(center, major, start, end);
        }
    }

    /** A NURBS curve. The knots are the full vector, and no weights mean that all are 1. */
    record Spline(List<String> controlPoints, int degree, List<Double> knots, List<Double> weights) implements Shape {
        public static final int MOST_CONTROL_POINTS = 1000;

        @Override
        public List<String> parts() {
            return controlPoints;
        }
    }

    /** The points p with normal · p = offset. The normal may have any length but 0. */
    record Plane(Vec3 normal, double offset) implements Primitive {}

    /** A plane with axes, on which flat entities are drawn. Its y axis is normal × xAxis. */
    record Workplane(Vec3 origin, Vec3 normal, Vec3 xAxis) implements Primitive {
        /** The unit x axis, with any part along the normal taken out. */
        public Vec3 unitX() {
            return xAxis.across(normal.unit()).unit();
        }

        /** Where a place in the workplane's own coordinates lies in space. */
        public Vec3 toSpace(Vec3 local) {
            Vec3 x = unitX();
            return origin.plus(x.times(local.x())).plus(normal.unit().cross(x).times(local.y()));
        }
    }

    /** Entities that move as one piece. Their coordinates stay those of the sketch, and the pose moves with them. */
    record Body(List<String> members, Pose pose) implements Shape {
        @Override
        public List<String> parts() {
            return members;
        }
    }
}
