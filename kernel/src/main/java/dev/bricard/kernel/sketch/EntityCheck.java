package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.Map;

/** The checks on one entity. */
record EntityCheck(Entity entity, int sketchDimension, Map<String, Entity> entities) {
    private static final int MOST_DEGREE = 25;

    void run() {
        if (entity.weight() != 0) {
            Validation.checkWeight(entity.id(), entity.weight());
        }
        if (!entity.drawnOn().isEmpty() && !(find("drawnOn", entity.drawnOn()).shape() instanceof Shape.Workplane)) {
            throw misuse("drawnOn", "is drawn on '" + entity.drawnOn() + "', which is not a workplane");
        }
        Shape shape = entity.shape();
        if (shape instanceof Shape.Point point) {
            place("", point.at());
        } else if (shape instanceof Shape.Segment segment) {
            points(List.of("start", "end"), segment);
        } else if (shape instanceof Shape.Circle circle) {
            circle(circle);
        } else if (shape instanceof Shape.Body body) {
            place("pose.translation.", body.pose().translation());
            turn(body.pose().rotation());
            body.members().forEach(member -> find("members", member));
        } else if (dimension() == 2) {
            flatOnly(shape);
        } else {
            spaceOnly(shape);
        }
    }

    private void circle(Shape.Circle circle) {
        points(List.of("center"), circle);
        positive("radius", circle.radius());
        Vec3 normal = circle.normal();
        if (normal == null && dimension() == 3) {
            throw bad("normal", "is in space, so it needs a normal, or a workplane to be drawn on");
        } else if (normal != null && dimension() == 2) {
            throw bad("normal", "is flat, so it cannot have a normal");
        } else if (normal != null) {
            direction("normal", normal);
        }
    }

    private void flatOnly(Shape shape) {
        if (shape instanceof Shape.Arc) {
            points(List.of("center", "start", "end"), shape);
        } else if (shape instanceof Shape.Bend bend) {
            points(List.of("start", "end"), shape);
            finite("bulge", bend.bulge());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            points(List.of("center", "major"), shape);
            positive("minorRadius", ellipse.minorRadius());
        } else if (shape instanceof Shape.EllipticalArc arc) {
            points(List.of("center", "major", "start", "end"), shape);
            positive("minorRadius", arc.minorRadius());
        } else if (shape instanceof Shape.Spline spline) {
            spline(spline);
        } else {
            throw misuse("", "needs a sketch of dimension 3, and cannot be drawn on a workplane");
        }
    }

    private void spaceOnly(Shape shape) {
        if (shape instanceof Shape.Sphere sphere) {
            points(List.of("center"), shape);
            positive("radius", sphere.radius());
        } else if (shape instanceof Shape.Plane plane) {
            direction("normal", plane.normal());
            finite("offset", plane.offset() / plane.normal().norm());
        } else if (shape instanceof Shape.Workplane plane) {
            place("origin.", plane.origin());
            direction("normal", plane.normal());
            direction("xAxis", plane.xAxis());
            if (plane.xAxis().unit().cross(plane.normal().unit()).norm() < 1e-6) {
                throw bad("xAxis", "has an xAxis that runs along its normal");
            }
        } else {
            throw misuse("", "is flat, so it needs a sketch of dimension 2, or a workplane to be drawn on");
        }
    }

    private void spline(Shape.Spline spline) {
        int count = spline.controlPoints().size();
        int degree = spline.degree();
        if (degree < 1 || degree > MOST_DEGREE) {
            throw bad("degree", "has degree " + degree + ", which must be from 1 to " + MOST_DEGREE);
        }
        if (count > Shape.Spline.MOST_CONTROL_POINTS) {
            String complaint = "has " + count + " control points, and the limit is " + Shape.Spline.MOST_CONTROL_POINTS;
            throw refusal(Refusal.Reason.LIMIT_EXCEEDED, "controlPoints", complaint);
        }
        if (count <= degree) {
            throw bad("controlPoints", "has " + count + " control points, and its degree needs " + (degree + 1));
        }
        spline.controlPoints().forEach(id -> point("controlPoints", id));
        if (!spline.weights().isEmpty() && spline.weights().size() != count) {
            throw bad("weights", "has " + spline.weights().size() + " weights for " + count + " control points");
        }
        spline.weights().forEach(weight -> positive("weights", weight));
        knots(spline.knots(), count, degree);
    }

    private void knots(List<Double> knots, int count, int degree) {
        if (knots.size() != count + degree + 1) {
            String need = count + " control points of degree " + degree + " need " + (count + degree + 1);
            throw bad("knots", "has " + knots.size() + " knots, but " + need);
        }
        knots.forEach(knot -> finite("knots", knot));
        for (int i = 1; i < knots.size(); i++) {
            if (knots.get(i) < knots.get(i - 1)) {
                throw bad("knots", "has knots that decrease, from " + knots.get(i - 1) + " to " + knots.get(i));
            }
        }
        if (knots.get(degree) >= knots.get(count)) {
            throw bad("knots", "has knots that leave it no range to run over");
        }
        for (int i = degree + 1; i < count; i++) {
            double knot = knots.get(i);
            if (knot > knots.get(degree) && knot < knots.get(count) && knot == knots.get(i + degree)) {
                throw bad("knots", "repeats the knot " + knot + " more often than its degree, which breaks the curve");
            }
        }
    }

    /** Records that a body holds its members and their points, which no other body may. */
    void claimMembers(Map<String, String> bodyOf) {
        for (String id : Bodies.contents(entity, entities)) {
            Entity member = find("members", id);
            if (member.shape() instanceof Shape.Body) {
                throw misuse("members", "holds the body '" + id + "', and bodies cannot nest");
            }
            if (!member.drawnOn().equals(entity.drawnOn())) {
                throw misuse(
                        "members", "holds '" + id + "', which is not drawn on the same workplane; hold the workplane");
            }
            String other = bodyOf.put(id, entity.id());
            if (other != null) {
                throw misuse("members", "holds '" + id + "', which body '" + other + "' holds too");
            }
        }
        if (entity.shape().parts().isEmpty()) {
            throw misuse("members", "has no members");
        }
    }

    private int dimension() {
        return entity.drawnOn().isEmpty() ? sketchDimension : 2;
    }

    private void points(List<String> fields, Shape shape) {
        List<String> ids = shape.parts();
        for (int i = 0; i < ids.size(); i++) {
            point(fields.get(i), ids.get(i));
            if (i > 0 && ids.get(i).equals(ids.get(0))) {
                throw misuse(
                        fields.get(i),
                        "has '" + ids.get(0) + "' as its " + fields.get(0) + " and its " + fields.get(i));
            }
        }
    }

    private void point(String field, String id) {
        Entity part = find(field, id);
        if (!(part.shape() instanceof Shape.Point)) {
            throw misuse(
                    field,
                    "needs a point as its " + field + ", not the "
                            + part.shape().noun() + " '" + id + "'");
        }
        if (!entity.drawnOn().isEmpty() && !part.drawnOn().equals(entity.drawnOn())) {
            throw misuse(field, "is drawn on '" + entity.drawnOn() + "', but its point '" + id + "' is not");
        }
    }

    private Entity find(String field, String id) {
        Entity found = entities.get(id);
        if (found == null) {
            String complaint =
                    id.isEmpty() ? "has no " + field : "names '" + id + "' in " + field + ", which is no entity";
            throw refusal(Refusal.Reason.UNKNOWN_ID, field, complaint);
        }
        return found;
    }

    private void place(String prefix, Vec3 place) {
        finite(prefix + "x", place.x());
        finite(prefix + "y", place.y());
        finite(prefix + "z", place.z());
        if (dimension() == 2 && place.z() != 0) {
            throw bad(prefix + "z", "is flat, so its z must be 0, but is " + place.z());
        }
    }

    private void turn(Vec3 rotation) {
        finite("pose.rotation", rotation.magnitude());
        if (dimension() == 2 && (rotation.x() != 0 || rotation.y() != 0)) {
            throw bad("pose.rotation", "is flat, so it can turn only about z");
        }
    }

    private void direction(String field, Vec3 direction) {
        finite(field, direction.magnitude());
        if (direction.norm() == 0) {
            throw bad(field, "has a zero " + field + ", which points nowhere");
        }
    }

    private void positive(String field, double number) {
        finite(field, number);
        if (number <= 0) {
            throw bad(field, "needs its " + field + " above 0, not " + number);
        }
    }

    private void finite(String field, double number) {
        if (!Validation.isUsable(number)) {
            throw bad(field, "has a bad " + field + ": it " + Validation.unusable(number));
        }
    }

    private Refusal bad(String field, String complaint) {
        return refusal(Refusal.Reason.BAD_VALUE, field, complaint);
    }

    private Refusal misuse(String field, String complaint) {
        return refusal(Refusal.Reason.BAD_OPERANDS, field, complaint);
    }

    private Refusal refusal(Refusal.Reason reason, String field, String complaint) {
        return new Refusal(
                reason,
                entity.id(),
                field,
                "The " + entity.shape().noun() + " '" + entity.id() + "' " + complaint + ".");
    }
}
