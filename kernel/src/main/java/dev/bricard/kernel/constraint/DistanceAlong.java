package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Unit;

/** The signed distance from a first point to a second, along a segment or a plane's normal. */
record DistanceAlong() implements Rule.Dimension {
    @Override
    public String takes() {
        return "two points, and then a segment or plane";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() != 3
                || !(statement.operand(0) instanceof Point p)
                || !(statement.operand(1) instanceof Point q)) {
            return false;
        }
        Directions.Axis axis = Directions.Axis.of(statement.operand(2));
        if (axis != null) {
            statement.measures(axis.direction().unit().dot(p.to(q)), Unit.LENGTH);
        }
        return axis != null;
    }
}
