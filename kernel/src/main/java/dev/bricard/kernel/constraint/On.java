package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Point;

/** A point lies on a carrier. */
record On() implements Rule {
    @Override
    public String takes() {
        return "a point and a curve, plane or sphere";
    }

    @Override
    public boolean write(Statement statement) {
        return statement.two(Point.class, Carrier.class, (point, carrier) -> statement.zero(carrier.offsets(point)));
    }
}
