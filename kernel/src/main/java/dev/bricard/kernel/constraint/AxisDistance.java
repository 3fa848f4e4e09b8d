package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.Unit;

/** The signed distance along one axis from a first point, or from the origin, to a second. */
record AxisDistance(int axis) implements Rule.Dimension {
    @Override
    public String takes() {
        return axis == 2 ? "two points, one point or a segment, in space" : "two points, one point or a segment";
    }

    @Override
    public boolean write(Statement statement) {
        double origin = statement.scene().origin().get(axis);
        return axis < statement.scene().dimension()
                && (statement.two(
                                Point.class,
                                Point.class,
                                (p, q) -> statement.measures(p.to(q).get(axis), Unit.LENGTH))
                        || statement.one(
                                Segment.class,
                                line -> statement.measures(line.chord().get(axis), Unit.LENGTH))
                        || statement.one(Point.class, p -> statement.measures(p.at().get(axis), Unit.LENGTH, origin)));
    }
}
