package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows that hold two directions together or at right angles, in the plane or in space. */
final class Directions {
    /** A direction of an entity: along a segment, or normal to a plane or to a flat curve in space. */
    record Axis(Vector direction, boolean isNormal) {
        static @Nullable Axis of(Figure figure) {
            if (figure instanceof Segment segment) {
                return new Axis(segment.chord(), false);
            }
            if (figure instanceof Lifted curve) {
                return new Axis(curve.frame().z(), true);
            }
            return figure instanceof Plane plane ? new Axis(plane.normal(), true) : null;
        }
    }

    private Directions() {}

    /** Two entities with axes run the same way: their axes are in line, or square if only one is a normal. */
    static void parallel(Statement statement, Figure first, Figure second) {
        Axis a = Objects.requireNonNull(Axis.of(first));
        Axis b = Objects.requireNonNull(Axis.of(second));
        if (a.isNormal == b.isNormal) {
            inLine(statement, a.direction, b.direction);
        } else {
            square(statement, a.direction, b.direction);
        }
    }

    /** They point the same way or opposite ways. */
    static void inLine(Statement statement, Vector a, Vector b) {
        if (statement.isFlat()) {
            statement.require(a.turnTo(b), 0, Unit.HALF_TURN);
        } else {
            aligned(statement, a, b, a.drawn().dot(b.drawn()) >= 0);
        }
    }

    /** They point the same way, or if not {@code same}, opposite ways. */
    static void aligned(Statement statement, Vector a, Vector b, boolean same) {
        Vector other = same ? b : Vector.ZERO.minus(b);
        if (statement.isFlat()) {
            statement.require(a.turnTo(other), 0, Unit.TURN);
            return;
        }
        // The stereographic projection of one about the other, which has a gradient all the way from the far pole.
        Vector pole = a.unit();
        Vector unit = other.unit();
        Scalar scale = pole.dot(unit).plus(1).times(0.5);
        for (Scalar component : statement.scene().equations().across(pole, unit)) {
            statement.require(component.over(scale), 0, Unit.RATIO);
        }
    }

    static void square(Statement statement, Vector a, Vector b) {
        if (statement.isFlat()) {
            statement.require(a.turnTo(b), Math.PI / 2, Unit.HALF_TURN);
        } else {
            statement.require(a.angleTo(b), Math.PI / 2, Unit.RATIO);
        }
    }
}
