package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Ellipse;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.figure.Stroke;

/** Two entities have the same radius, the same axes, or else the same length. */
record Equal() implements Rule {
    @Override
    public String takes() {
        return "two of circle, arc and sphere; two of segment and bend; or two ellipses";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() != 2) {
            return false;
        }
        Figure a = flat(statement.operand(0));
        Figure b = flat(statement.operand(1));
        if (a instanceof Round first && b instanceof Round second) {
            statement.zero(first.radius().minus(second.radius()));
        } else if (a instanceof Ellipse first && b instanceof Ellipse second) {
            statement.zero(first.majorRadius().minus(second.majorRadius()));
            statement.zero(first.minorRadius().minus(second.minorRadius()));
        } else if (a instanceof Stroke first && b instanceof Stroke second && !(a instanceof Arc || b instanceof Arc)) {
            statement.zero(first.length().minus(second.length()));
        } else {
            return false;
        }
        return true;
    }

    /** A size is the same wherever in space the curve is put. */
    static Figure flat(Figure figure) {
        return figure instanceof Lifted curve ? curve.flat() : figure;
    }
}
