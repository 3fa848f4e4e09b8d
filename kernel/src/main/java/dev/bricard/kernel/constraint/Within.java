package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import java.util.stream.IntStream;

/** A point lies on a stroke, between its ends. */
record Within() implements Rule {
    @Override
    public String takes() {
        return "a point and a segment, arc or bend";
    }

    @Override
    public boolean write(Statement statement) {
        boolean hasStroke =
                IntStream.range(0, statement.count()).anyMatch(i -> Equal.flat(statement.operand(i)) instanceof Stroke);
        return hasStroke
                && statement.two(Point.class, Carrier.class, (point, carrier) -> {
                    statement.zero(carrier.offsets(point));
                    between(
                            statement,
                            (Stroke) Equal.flat(carrier),
                            carrier instanceof Lifted curve ? curve.lowered(point) : point);
                });
    }

    private static void between(Statement statement, Stroke stroke, Point point) {
        Scalar half = stroke.length().times(0.5);
        Scalar along = stroke.fromMiddle(point).times(stroke.length());
        statement.stop(half.plus(along), Unit.LENGTH, false);
        statement.stop(half.minus(along), Unit.LENGTH, true);
        if (stroke instanceof Arc arc) {
            statement.scene().equations().guard(new Guard.Seam(arc.turnFromMiddle(point)));
        }
    }
}
