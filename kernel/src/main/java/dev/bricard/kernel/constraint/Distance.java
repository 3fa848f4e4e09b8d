package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Ball;
import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Line;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.SpaceLine;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** The gap between two entities, on the side that holds. Two straight ones are also held parallel. */
record Distance() implements Rule.Dimension {
    /** Lines in space that are drawn within about a degree of parallel are meant to be. */
    private static final double NEARLY_PARALLEL = 0.02;

    @Override
    public String takes() {
        return "two of point, segment, circle, arc, bend, plane and sphere";
    }

    @Override
    public boolean write(Statement statement) {
        statement.checkNotNegative();
        if (statement.count() != 2) {
            return false;
        }
        if (statement.two(Point.class, Point.class, (p, q) -> points(statement, p, q))) {
            return true;
        }
        if (statement.ids().get(0).equals(statement.ids().get(1))) {
            return false;
        }
        return statement.two(Point.class, Cyclic.class, (point, cyclic) -> signed(statement, point, cyclic))
                || statement.two(Point.class, SpaceLine.class, (point, line) -> inSpace(statement, point, line))
                || statement.two(Line.class, Line.class, (a, b) -> parallel(statement, a, b))
                || statement.two(Plane.class, Plane.class, (a, b) -> parallel(statement, a, b))
                || statement.two(SpaceLine.class, Plane.class, (a, b) -> parallel(statement, a, b))
                || statement.two(SpaceLine.class, SpaceLine.class, (a, b) -> lines(statement, a, b))
                || statement.two(
                        SpaceLine.class, Ball.class, (a, b) -> statement.measures(Tangent.gap(a, b), Unit.LENGTH))
                || statement.two(Cyclic.class, Cyclic.class, (a, b) -> {
                    statement.measures(Sides.clearance(statement, a, b), Unit.LENGTH);
                });
    }

    /** A length has no gradient at 0, and there takes away a freedom for each of its components. */
    private static void unsigned(Statement statement, Scalar length, Runnable components) {
        if (statement.asksZero()) {
            statement.reads(length, Unit.LENGTH);
            components.run();
        } else {
            statement.measures(length, Unit.LENGTH);
        }
    }

    private static void points(Statement statement, Point p, Point q) {
        Vector offset = p.to(q);
        unsigned(
                statement,
                (statement.asksZero() ? offset : statement.pace(offset)).norm(),
                () -> statement.zero(offset));
    }

    private static void inSpace(Statement statement, Point point, SpaceLine line) {
        unsigned(statement, line.distanceTo(point), () -> statement.zero(line.offsets(point)));
    }

    private static void signed(Statement statement, Point point, Cyclic base) {
        signed(statement, Sides.of(base), base.signedDistance(point));
    }

    private static void signed(Statement statement, List<Side> sides, Scalar length) {
        unsigned(statement, statement.gap(Sides.signed(sides, length)), () -> statement.zero(length));
    }

    private static void parallel(Statement statement, Carrier straight, Cyclic base) {
        if (!statement.isAlso(Kind.PARALLEL)) {
            Directions.parallel(statement, straight, base);
        }
        signed(statement, Straights.middle(straight), base);
    }

    /** Skew lines have a common perpendicular, and LEFT has the first on the side of first × second. */
    private static void lines(Statement statement, SpaceLine a, SpaceLine b) {
        Vector normal = a.along().cross(b.along());
        boolean isHeld = statement.isAlso(Kind.PARALLEL);
        boolean isParallel = statement.storedSide() == Side.UNSPECIFIED
                ? normal.drawn().norm() < NEARLY_PARALLEL
                : statement.storedSide() == Side.PARALLEL;
        if (!isHeld && !isParallel) {
            signed(statement, Sides.of(b), normal.unit().dot(b.start().to(a.start())));
            return;
        }
        statement.side(List.of(Side.LEFT, Side.RIGHT, Side.PARALLEL), Side.PARALLEL);
        if (!isHeld) {
            Directions.parallel(statement, a, b);
        }
        inSpace(statement, a.middle(), b);
    }
}
