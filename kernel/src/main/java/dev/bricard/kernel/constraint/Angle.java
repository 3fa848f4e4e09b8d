package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.SpaceLine;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;
import java.util.List;
import java.util.Optional;

/** The angle between two directions, swept by an arc, or at which two curves or surfaces cross. */
record Angle() implements Rule.Dimension {
    /** Where two spheres do not meet, this reads as the nearer way of touching. */
    private static final Smooth ARCCOSINE = Smooth.of(
            x -> Math.acos(Math.max(-1, Math.min(1, x))), x -> Math.abs(x) < 1 ? -1 / Math.sqrt(1 - x * x) : 0);

    @Override
    public Quantity quantity() {
        return Quantity.ANGLE;
    }

    @Override
    public String takes() {
        return "two of segment, circle, arc, bend, plane and sphere; one segment, arc or bend; or three points";
    }

    @Override
    public boolean write(Statement statement) {
        List<Point> points = statement.all(Point.class);
        if (points.size() == 3) {
            Point vertex = points.get(1);
            between(statement, statement.pace(vertex.to(points.get(0))), statement.pace(vertex.to(points.get(2))));
            return true;
        }
        return statement.one(Segment.class, segment -> between(statement, Vector.of(Vec3.X), segment.chord()))
                || statement.one(Arc.class, arc -> sweep(statement, arc))
                || statement.one(Bend.class, bend -> statement.measures(bend.sweep(), Unit.RATIO))
                || statement.two(Segment.class, Segment.class, (a, b) -> between(statement, a.chord(), b.chord()))
                || statement.two(Plane.class, Plane.class, (a, b) -> between(statement, a.normal(), b.normal()))
                || statement.two(SpaceLine.class, Plane.class, (line, plane) -> slope(statement, line, plane))
                || statement.two(Cyclic.class, Cyclic.class, (a, b) -> crossing(statement, a, b));
    }

    private static void sweep(Statement statement, Arc arc) {
        statement.checkAngle(2, "from 0 to 2π");
        statement.measures(arc.sweep(), Unit.RATIO);
    }

    private static void between(Statement statement, Vector from, Vector to) {
        if (statement.isFlat()) {
            statement.measures(from.turnTo(to), Unit.TURN);
            return;
        }
        statement.checkAngle(1, "from 0 to π");
        if (statement.asksAngle(0) || statement.asksAngle(Math.PI)) {
            // The cone of directions has closed to a line, which takes a second freedom.
            statement.reads(from.angleTo(to), Unit.RATIO);
            Directions.aligned(statement, from, to, statement.asksAngle(0));
        } else {
            statement.measures(from.angleTo(to), Unit.RATIO);
        }
    }

    /** The side is that into which the segment points. */
    private static void slope(Statement statement, SpaceLine line, Plane plane) {
        statement.checkAngle(0.5, "from 0 to π/2");
        Scalar rise = Scalar.of(Math.PI / 2).minus(line.chord().angleTo(plane.normal()));
        Scalar angle = statement.gap(Sides.signed(Sides.of(plane), rise));
        if (statement.asksAngle(0)) {
            statement.reads(angle, Unit.RATIO);
            statement.require(rise, 0, Unit.RATIO);
        } else if (statement.asksAngle(Math.PI / 2)) {
            statement.reads(angle, Unit.RATIO);
            boolean isBack =
                    statement.storedSide() == Side.UNSPECIFIED ? rise.drawn() < 0 : statement.storedSide() == Side.BACK;
            Directions.aligned(statement, plane.normal(), line.chord(), !isBack);
        } else {
            statement.measures(angle, Unit.RATIO);
        }
    }

    /** The Lorentz product is the cosine, and goes on past 1 where the two do not meet, which brings them together. */
    private static void crossing(Statement statement, Cyclic a, Cyclic b) {
        statement.checkAngle(1, "from 0 to π");
        Scalar cosine = a.lie().product(b.lie());
        if (Double.isNaN(statement.value())) {
            statement.measures(cosine.through(ARCCOSINE), Unit.RATIO);
            return;
        }
        statement.reads(cosine.through(ARCCOSINE), Unit.RATIO);
        boolean same = statement.asksAngle(0);
        if (!same && !statement.asksAngle(Math.PI)) {
            double sine = Math.max(Math.sin(statement.value()), 1e-3);
            statement.require(cosine.times(1 / sine), Math.cos(statement.value()) / sine, Unit.RATIO);
            return;
        }
        statement.leanOnDrawing();
        Optional<Contact> joint = Contact.joint(statement, a, b);
        if (joint.isPresent()) {
            Directions.aligned(
                    statement,
                    a.normalAt(joint.get().onFirst()),
                    b.normalAt(joint.get().onSecond()),
                    same);
        } else {
            statement.zero(a.lie().clearance(same ? b.lie() : b.lie().reversed()));
        }
    }
}
