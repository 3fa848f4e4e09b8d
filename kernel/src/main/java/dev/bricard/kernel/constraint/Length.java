package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Edge;
import dev.bricard.kernel.figure.Unit;

/** The length along a curve with two ends. */
record Length() implements Rule.Dimension {
    @Override
    public String takes() {
        return "a segment, arc, bend, elliptical arc or spline";
    }

    @Override
    public boolean write(Statement statement) {
        statement.checkNotNegative();
        if (statement.count() != 1
                || !(statement.operand(0) instanceof Edge edge)
                || (edge instanceof Centered && edge.ends().isEmpty())) {
            return false;
        }
        if (edge.isFitted()) {
            statement.scene().equations().markFitted();
        }
        statement.measures(edge.length(), Unit.LENGTH);
        return true;
    }
}
