package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Point;
import org.jspecify.annotations.Nullable;

/** Two entities have the same centre. */
record Concentric() implements Rule {
    @Override
    public String takes() {
        return "two of circle, arc, ellipse and sphere";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() != 2) {
            return false;
        }
        Point a = centerOf(statement.operand(0));
        Point b = centerOf(statement.operand(1));
        if (a == null || b == null) {
            return false;
        }
        statement.zero(a.to(b));
        return true;
    }

    private static @Nullable Point centerOf(Figure figure) {
        if (figure instanceof Lifted curve && curve.flat() instanceof Centered flat) {
            return curve.raised(flat.center());
        }
        return figure instanceof Centered centered ? centered.center() : null;
    }
}
