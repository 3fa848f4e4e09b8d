package dev.bricard.server.wire;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Pose;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.v1.Arc;
import dev.bricard.v1.Bend;
import dev.bricard.v1.Body;
import dev.bricard.v1.Circle;
import dev.bricard.v1.Ellipse;
import dev.bricard.v1.EllipticalArc;
import dev.bricard.v1.Plane;
import dev.bricard.v1.Segment;
import dev.bricard.v1.Sphere;
import dev.bricard.v1.Spline;
import dev.bricard.v1.Vector;
import dev.bricard.v1.Workplane;
import java.util.List;

/** Entities and the vectors in them. */
public final class EntityCodec {
    private EntityCodec() {}

    public static Vec3 decode(Vector vector) {
        return new Vec3(vector.getX(), vector.getY(), vector.getZ());
    }

    public static Vector encode(Vec3 vector) {
        // Adding 0 turns -0 into 0, which is then left out like any default.
        return Vector.newBuilder()
                .setX(vector.x() + 0)
                .setY(vector.y() + 0)
                .setZ(vector.z() + 0)
                .build();
    }

    public static Entity decode(dev.bricard.v1.Entity entity, int dimension) {
        if (entity.getPoseCount() > 0 && !entity.hasBody()) {
            throw Form.bad(entity.getId(), "pose", "Entity \"" + entity.getId() + "\" has a pose, but is no body.");
        }
        return new Entity(
                Limits.checkId(entity.getId(), "id"),
                shape(entity, dimension),
                entity.getConstruction(),
                entity.getWeight(),
                entity.getDrawnOn());
    }

    private static Shape shape(dev.bricard.v1.Entity entity, int dimension) {
        return switch (entity.getKindCase()) {
            case POINT -> new Shape.Point(decode(entity.getPoint()));
            case SEGMENT ->
                new Shape.Segment(
                        entity.getSegment().getStart(), entity.getSegment().getEnd());
            case CIRCLE -> {
                Circle circle = entity.getCircle();
                Vec3 normal = circle.hasNormal() ? decode(circle.getNormal()) : null;
                yield new Shape.Circle(circle.getCenter(), circle.getRadius(), normal);
            }
            case ARC -> {
                Arc arc = entity.getArc();
                yield new Shape.Arc(arc.getCenter(), arc.getStart(), arc.getEnd());
            }
            case BEND -> {
                Bend bend = entity.getBend();
                yield new Shape.Bend(bend.getStart(), bend.getEnd(), bend.getBulge());
            }
            case ELLIPSE -> {
                Ellipse ellipse = entity.getEllipse();
                yield new Shape.Ellipse(ellipse.getCenter(), ellipse.getMajor(), ellipse.getMinorRadius());
            }
            case ELLIPTICAL_ARC -> {
                EllipticalArc arc = entity.getEllipticalArc();
                yield new Shape.EllipticalArc(
                        arc.getCenter(), arc.getMajor(), arc.getMinorRadius(), arc.getStart(), arc.getEnd());
            }
            case SPLINE -> {
                Spline spline = entity.getSpline();
                yield new Shape.Spline(
                        List.copyOf(spline.getControlPointsList()),
                        spline.getDegree(),
                        List.copyOf(spline.getKnotsList()),
                        List.copyOf(spline.getWeightsList()));
            }
            case SPHERE ->
                new Shape.Sphere(
                        entity.getSphere().getCenter(), entity.getSphere().getRadius());
            case PLANE ->
                new Shape.Plane(
                        decode(entity.getPlane().getNormal()), entity.getPlane().getOffset());
            case WORKPLANE -> {
                Workplane plane = entity.getWorkplane();
                yield new Shape.Workplane(
                        decode(plane.getOrigin()), decode(plane.getNormal()), decode(plane.getXAxis()));
            }
            case BODY -> new Shape.Body(List.copyOf(entity.getBody().getMembersList()), pose(entity, dimension));
            case KIND_NOT_SET -> throw Form.noKind(entity, "Entity", entity.getId());
        };
    }

    private static boolean isFlat(int dimension, String drawnOn) {
        return dimension == 2 || !drawnOn.isEmpty();
    }

    private static Pose pose(dev.bricard.v1.Entity body, int dimension) {
        double[] pose =
                body.getPoseList().stream().mapToDouble(Double::doubleValue).toArray();
        if (pose.length == 0) {
            return Pose.IDENTITY;
        }
        boolean flat = isFlat(dimension, body.getDrawnOn());
        if (pose.length != (flat ? 3 : 6)) {
            String form = flat ? "3 numbers (x, y, angle)" : "6 numbers (x, y, z, rx, ry, rz)";
            throw Form.bad(
                    body.getId(),
                    "pose",
                    "The pose of body \"" + body.getId() + "\" needs " + form + ", not " + pose.length + ".");
        }
        return flat
                ? new Pose(new Vec3(pose[0], pose[1], 0), new Vec3(0, 0, pose[2]))
                : new Pose(Vec3.read(pose, 0), Vec3.read(pose, 3));
    }

    private static List<Double> encode(Pose pose, boolean flat) {
        Vec3 shift = pose.translation();
        Vec3 turn = pose.rotation();
        return flat
                ? List.of(shift.x(), shift.y(), turn.z())
                : List.of(shift.x(), shift.y(), shift.z(), turn.x(), turn.y(), turn.z());
    }

    /** The sketch's dimension decides how many numbers a body's pose has. */
    public static dev.bricard.v1.Entity encode(Entity entity, int dimension) {
        var message = dev.bricard.v1.Entity.newBuilder()
                .setId(entity.id())
                .setConstruction(entity.construction())
                .setWeight(entity.weight())
                .setDrawnOn(entity.drawnOn());
        if (entity.shape() instanceof Shape.Body body) {
            message.addAllPose(encode(body.pose(), isFlat(dimension, entity.drawnOn())));
        }
        return withShape(message, entity.shape()).build();
    }

    private static dev.bricard.v1.Entity.Builder withShape(dev.bricard.v1.Entity.Builder message, Shape shape) {
        if (shape instanceof Shape.Point point) {
            return message.setPoint(encode(point.at()));
        }
        if (shape instanceof Shape.Segment segment) {
            return message.setSegment(
                    Segment.newBuilder().setStart(segment.start()).setEnd(segment.end()));
        }
        if (shape instanceof Shape.Circle circle) {
            Circle.Builder flat = Circle.newBuilder().setCenter(circle.center()).setRadius(circle.radius());
            return message.setCircle(circle.normal() == null ? flat : flat.setNormal(encode(circle.normal())));
        }
        if (shape instanceof Shape.Arc arc) {
            return message.setArc(Arc.newBuilder()
                    .setCenter(arc.center())
                    .setStart(arc.start())
                    .setEnd(arc.end()));
        }
        if (shape instanceof Shape.Bend bend) {
            return message.setBend(
                    Bend.newBuilder().setStart(bend.start()).setEnd(bend.end()).setBulge(bend.bulge()));
        }
        if (shape instanceof Shape.Ellipse ellipse) {
            return message.setEllipse(Ellipse.newBuilder()
                    .setCenter(ellipse.center())
                    .setMajor(ellipse.major())
                    .setMinorRadius(ellipse.minorRadius()));
        }
        if (shape instanceof Shape.EllipticalArc arc) {
            return message.setEllipticalArc(EllipticalArc.newBuilder()
                    .setCenter(arc.center())
                    .setMajor(arc.major())
                    .setMinorRadius(arc.minorRadius())
                    .setStart(arc.start())
                    .setEnd(arc.end()));
        }
        if (shape instanceof Shape.Spline spline) {
            return message.setSpline(Spline.newBuilder()
                    .addAllControlPoints(spline.controlPoints())
                    .setDegree(spline.degree())
                    .addAllKnots(spline.knots())
                    .addAllWeights(spline.weights()));
        }
        if (shape instanceof Shape.Sphere sphere) {
            return message.setSphere(
                    Sphere.newBuilder().setCenter(sphere.center()).setRadius(sphere.radius()));
        }
        if (shape instanceof Shape.Plane plane) {
            return message.setPlane(
                    Plane.newBuilder().setNormal(encode(plane.normal())).setOffset(plane.offset()));
        }
        if (shape instanceof Shape.Workplane plane) {
            return message.setWorkplane(Workplane.newBuilder()
                    .setOrigin(encode(plane.origin()))
                    .setNormal(encode(plane.normal()))
                    .setXAxis(encode(plane.xAxis())));
        }
        return message.setBody(Body.newBuilder().addAllMembers(((Shape.Body) shape).members()));
    }
}
