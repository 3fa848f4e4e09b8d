package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.figure.Unit;

/** A radius, or a multiple of it. */
record Radius(double multiple) implements Rule.Dimension {
    @Override
    public String takes() {
        return "a circle, arc or sphere";
    }

    @Override
    public boolean write(Statement statement) {
        statement.checkNotNegative();
        if (statement.count() != 1 || !(Equal.flat(statement.operand(0)) instanceof Round round)) {
            return false;
        }
        statement.measures(round.radius().times(multiple), Unit.LENGTH);
        return true;
    }
}
