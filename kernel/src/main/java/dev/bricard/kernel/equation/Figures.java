package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Joints;
import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Ball;
import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Body;
import dev.bricard.kernel.figure.Boundary;
import dev.bricard.kernel.figure.Ellipse;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Frame;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Line;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.RigidMotion;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.SpaceLine;
import dev.bricard.kernel.figure.Spline;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Bodies;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each entity its unknowns, by the group on which it moves, and its figure, own rules and guards. */
final class Figures {
    private final int dimension;
    private final Map<String, Entity> entities;
    private final Map<String, String> holders;
    private final Scale scale;
    private final Vec3 middle;
    private final Masses masses;
    private final Joints joints;
    private final Equations equations;
    private final Map<String, Figure> given;
    private final Map<String, Figure> lifted = new HashMap<>();
    private final Map<String, Frame> bodyFrames = new HashMap<>();

    Figures(
            Sketch part,
            Map<String, Entity> entities,
            Extent extent,
            Masses masses,
            Joints joints,
            Equations equations) {
        dimension = part.dimension();
        this.entities = entities;
        holders = Bodies.holders(entities);
        scale = Scale.of(extent);
        middle = scale.toSolver(extent.center());
        this.masses = masses;
        this.joints = joints;
        this.equations = equations;
        given = new HashMap<>(2 * entities.size());
        part.entities().forEach(entity -> asGiven(entity.id()));
    }

    Scale scale() {
        return scale;
    }

    Entity entity(String id) {
        return Objects.requireNonNull(entities.get(id));
    }

    /** An entity in the coordinates in which it was given. */
    Figure asGiven(String id) {
        Figure figure = given.get(id);
        if (figure == null) {
            figure = build(entity(id));
            given.put(id, figure);
        }
        return figure;
    }

    /** An entity in the sketch's coordinates. */
    Figure placed(String id) {
        String base = dimension == 2 ? "" : entity(id).drawnOn();
        return base.isEmpty()
                ? asGiven(id)
                : lifted.computeIfAbsent(id, unused -> lift(asGiven(id), ((Plane) asGiven(base)).frame()));
    }

    private Figure lift(Figure flat, Frame frame) {
        UnaryOperator<Point> raise = point -> new Point(point.id(), frame.place(point.at()));
        if (flat instanceof Point point) {
            return raise.apply(point);
        } else if (flat instanceof Line line) {
            return SpaceLine.through(raise.apply(line.start()), raise.apply(line.end()), equations);
        } else if (flat instanceof Body body) {
            Frame own = body.frame();
            return new Body(
                    new Frame(frame.place(own.origin()), frame.direction(own.x()), frame.direction(own.y()), frame.z()),
                    body.points().stream().map(raise).toList());
        }
        return new Lifted(frame, (Boundary) flat);
    }

    private Figure build(Entity entity) {
        Shape shape = entity.shape();
        if (shape instanceof Shape.Point point) {
            Vec3 at = scale.of(entity).toSolver(point.at());
            Frame body = holderOf(entity);
            return new Point(
                    entity.id(),
                    body != null
                            ? body.carry(at)
                            : equations.state().unknown(at, dimensionOf(entity), masses.of(entity.id())));
        } else if (shape instanceof Shape.Body) {
            return body(entity);
        } else if (shape instanceof Shape.Plane plane) {
            Vec3 normal = plane.normal().unit();
            double height = (plane.offset() - plane.normal().dot(scale.origin()))
                    / plane.normal().norm()
                    / scale.unit();
            Vec3 anchor = middle.across(normal).plus(normal.times(height));
            return new Plane(
                    frame(entity, Frame.of(anchor, normal.perpendicular(), normal), RigidMotion.Freedoms.PLANE), false);
        } else if (shape instanceof Shape.Workplane plane) {
            Frame drawn = Frame.of(
                    scale.toSolver(plane.origin()),
                    plane.unitX(),
                    plane.normal().unit());
            return new Plane(frame(entity, drawn, RigidMotion.Freedoms.SPATIAL), true);
        }
        List<Point> points = new ArrayList<>(shape.parts().size());
        shape.parts().forEach(id -> points.add((Point) (entity.drawnOn().isEmpty() ? placed(id) : asGiven(id))));
        return onPoints(entity, points);
    }

    private Figure onPoints(Entity entity, List<Point> points) {
        Shape shape = entity.shape();
        Point first = points.get(0);
        if (shape instanceof Shape.Segment) {
            Segment segment = dimensionOf(entity) == 2
                    ? Line.through(first, points.get(1))
                    : SpaceLine.through(first, points.get(1), equations);
            guardArm(entity, segment.chord());
            return segment;
        } else if (shape instanceof Shape.Circle circle) {
            return circle(entity, first, radius(entity, circle.radius()), circle.normal());
        } else if (shape instanceof Shape.Sphere sphere) {
            return new Ball(first, radius(entity, sphere.radius()));
        } else if (shape instanceof Shape.Arc) {
            return arc(entity, first, points.get(1), points.get(2));
        } else if (shape instanceof Shape.Bend bend) {
            return bend(entity, first, points.get(1), bend.bulge());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return ellipse(entity, points, ellipse.minorRadius());
        } else if (shape instanceof Shape.EllipticalArc arc) {
            return ellipse(entity, points, arc.minorRadius());
        }
        Shape.Spline spline = (Shape.Spline) shape;
        guardArm(entity, first.to(points.get(1)));
        guardArm(entity, points.get(points.size() - 2).to(points.get(points.size() - 1)));
        return new Spline(entity.id(), points, spline.degree(), spline.knots(), spline.weights(), equations);
    }

    private Figure circle(Entity entity, Point center, Scalar radius, @Nullable Vec3 normal) {
        if (normal == null) {
            return new Ball(center, radius);
        }
        Frame drawn = Frame.of(center.at().drawn(), normal.unit().perpendicular(), normal.unit());
        Frame frame = frame(entity, drawn, RigidMotion.Freedoms.AXIS, radius.drawn());
        return new Lifted(frame.withOrigin(center.at()), new Ball(new Point(center.id(), Vector.ZERO), radius));
    }

    private Arc arc(Entity entity, Point center, Point start, Point end) {
        Arc arc = Arc.of(center, start, end, areTied(start, end));
        Vector last = center.to(end);
        equations.addShapeRule(entity.id(), last.norm().minus(arc.radius()));
        equations.guard(new Guard.Radius(entity.id(), arc.radius()));
        equations.guard(new Guard.Sweep(entity.id(), arc.sweep()));
        equations.guard(new Guard.Arm("", center.to(start)));
        equations.guard(new Guard.Arm("", last));
        return arc;
    }

    private Bend bend(Entity entity, Point start, Point end, double bulge) {
        Vector chord = start.to(end);
        guardArm(entity, chord);
        // The unknown is the height of its middle, as drawn.
        double lever = lever(chord.drawn().norm() / 2);
        return new Bend(start, end, number(entity, bulge * lever).times(1 / lever));
    }

    private Ellipse ellipse(Entity entity, List<Point> points, double minorRadius) {
        Point center = points.get(0);
        List<Point> ends = points.subList(2, points.size());
        boolean whole = ends.isEmpty() || areTied(ends.get(0), ends.get(1));
        Ellipse ellipse = new Ellipse(center, points.get(1), radius(entity, minorRadius), ends, whole);
        equations.guard(new Guard.Radius(entity.id(), ellipse.majorRadius()));
        equations.guard(new Guard.Arm("", center.to(ellipse.major())));
        ends.stream()
                .filter(end -> !areTied(end, ellipse.major()))
                .distinct()
                .forEach(end -> equations.addShapeRule(entity.id(), ellipse.signedDistance(end)));
        if (!whole) {
            equations.guard(new Guard.Sweep(entity.id(), Arc.sweep(center.to(ends.get(0)), center.to(ends.get(1)))));
        }
        return ellipse;
    }

    private Body body(Entity entity) {
        List<Point> points =
                pointsOf(entity).map(point -> (Point) asGiven(point.id())).toList();
        return new Body(bodyFrame(entity), points);
    }

    private Stream<Entity> pointsOf(Entity body) {
        return Bodies.contents(body, entities).stream()
                .map(this::entity)
                .filter(member -> member.shape() instanceof Shape.Point);
    }

    private Frame bodyFrame(Entity body) {
        return bodyFrames.computeIfAbsent(body.id(), id -> {
            List<Vec3> places = pointsOf(body)
                    .map(point -> scale.of(body).toSolver(((Shape.Point) point.shape()).at()))
                    .toList();
            Vec3 center = places.isEmpty() ? middle : Vec3.mean(places);
            double gyration = Math.sqrt(places.stream()
                    .mapToDouble(place -> Math.pow(place.distanceTo(center), 2))
                    .average()
                    .orElse(0));
            RigidMotion.Freedoms freedoms =
                    dimensionOf(body) == 2 ? RigidMotion.Freedoms.PLANAR : RigidMotion.Freedoms.SPATIAL;
            return frame(body, Frame.of(center, Vec3.X, Vec3.Z), freedoms, gyration);
        });
    }

    private @Nullable Frame holderOf(Entity entity) {
        String holder = holders.get(entity.id());
        return holder == null ? null : bodyFrame(entity(holder));
    }

    private Frame frame(Entity entity, Frame drawn, RigidMotion.Freedoms freedoms) {
        return frame(entity, drawn, freedoms, 0);
    }

    private Frame frame(Entity entity, Frame drawn, RigidMotion.Freedoms freedoms, double reach) {
        Frame body = holderOf(entity);
        if (body != null) {
            return body.carry(drawn);
        }
        double lever = lever(reach);
        Frame frame = RigidMotion.of(equations.state(), drawn, freedoms, lever, masses.of(entity.id()));
        equations.guard(new Guard.Arm("", frame.x().times(lever)));
        equations.guard(new Guard.Arm("", frame.z().times(lever)));
        return frame;
    }

    /** An entity's own reach, or if it has none, half the sketch. */
    private double lever(double reach) {
        return reach > 1e-9 * scale.size() ? reach : scale.size() / 2;
    }

    private Scalar radius(Entity entity, double radius) {
        Scalar formula = number(entity, radius / scale.unit());
        equations.guard(new Guard.Radius(entity.id(), formula));
        return formula;
    }

    private Scalar number(Entity entity, double drawn) {
        return holders.containsKey(entity.id())
                ? Scalar.of(drawn)
                : equations.state().unknown(drawn, masses.of(entity.id()));
    }

    private void guardArm(Entity entity, Vector vector) {
        if (!holders.containsKey(entity.id())) {
            equations.guard(new Guard.Arm(entity.id(), vector));
        }
    }

    private boolean areTied(Point a, Point b) {
        return joints.placeOf(a.id()).equals(joints.placeOf(b.id()));
    }

    private int dimensionOf(Entity entity) {
        return entity.drawnOn().isEmpty() ? dimension : 2;
    }
}
