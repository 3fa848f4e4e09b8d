package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;

/** Two points are at one place. */
record Coincident() implements Rule {
    @Override
    public String takes() {
        return "two points";
    }

    @Override
    public boolean write(Statement statement) {
        return statement.two(Point.class, Point.class, (p, q) -> statement.zero(p.to(q)));
    }
}
