package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Each instance is the one before, turned about a centre or an axis by one angle, which is free. */
record CircularPattern() implements Rule {
    @Override
    public String takes() {
        return "a count of 2 or more, a point (in space, a segment) to turn about, and that many like instances of "
                + Copies.KINDS + ", not all at the centre";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() == 0
                || !(statement.isFlat()
                        ? statement.operand(0) instanceof Point
                        : statement.operand(0) instanceof Segment)) {
            return false;
        }
        Figure hub = statement.operand(0);
        Predicate<Point> isOnHub =
                point -> statement.scene().joints().holds(statement.ids().get(0), hub, point.id());
        List<Copies.Pair> pairs = Copies.write(statement, 1, statement.instances(), false).stream()
                .filter(pair -> !(pair.from().id().equals(pair.to().id()) && isOnHub.test(pair.from())))
                .toList();
        if (pairs.stream().map(Copies.Pair::from).allMatch(isOnHub)) {
            return false;
        }
        Point center = hub.points().get(0);
        Vector axis = hub instanceof Segment segment ? segment.along() : Vector.of(Vec3.Z);
        Scalar angle = unknownAngle(statement, center, axis.drawn(), pairs);
        Scalar sine = angle.through(Smooth.SIN);
        Scalar versine = Scalar.ONE.minus(angle.through(Smooth.COS));
        for (Copies.Pair pair : pairs) {
            Vector sideways = axis.cross(center.to(pair.from()));
            statement.zero(pair.from()
                    .to(pair.to())
                    .minus(sideways.times(sine))
                    .minus(axis.cross(sideways).times(versine)));
        }
        return true;
    }

    /** It starts as the point farthest from the axis has it, and its unknown is the arc that this point runs through. */
    private static Scalar unknownAngle(Statement statement, Point center, Vec3 axis, List<Copies.Pair> pairs) {
        Function<Point, Vec3> arm = point -> center.to(point).drawn().across(axis);
        Copies.Pair lead = Collections.max(
                pairs, Comparator.comparingDouble(pair -> arm.apply(pair.from()).norm()));
        Vec3 from = arm.apply(lead.from());
        Vec3 to = arm.apply(lead.to());
        double lever = from.norm() > 0 ? from.norm() : 1;
        double drawn = Math.atan2(from.cross(to).dot(axis), from.dot(to));
        return statement.scene().equations().auxiliary(drawn * lever).times(1 / lever);
    }
}
