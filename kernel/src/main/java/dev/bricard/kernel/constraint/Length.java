package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.figure.Unit;

/** The length along a stroke. */
record Length() implements Rule.Dimension {
    @Override
    public String takes() {
        return "a segment, arc or bend";
    }

    @Override
    public boolean write(Statement statement) {
        statement.checkNotNegative();
        return statement.one(Stroke.class, stroke -> statement.measures(stroke.length(), Unit.LENGTH));
    }
}
