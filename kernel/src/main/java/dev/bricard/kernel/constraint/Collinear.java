package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Line;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.SpaceLine;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Points, or two segments, lie on one line. */
record Collinear() implements Rule {
    @Override
    public String takes() {
        return "three or more points, or two segments";
    }

    @Override
    public boolean write(Statement statement) {
        List<Point> points = new ArrayList<>(statement.all(Point.class));
        if (points.size() < 3) {
            return statement.two(Segment.class, Segment.class, (a, b) -> segments(statement, a, b));
        }
        Point start = takeFarthest(points, points.get(0).at().drawn()::distanceTo);
        Point end = takeFarthest(points, start.at().drawn()::distanceTo);
        Segment line = statement.isFlat()
                ? Line.through(start, end)
                : SpaceLine.through(start, end, statement.scene().equations());
        statement.pace(line.chord());
        points.forEach(point -> statement.zero(line.offsets(point)));
        return true;
    }

    private static void segments(Statement statement, Segment a, Segment b) {
        Directions.inLine(statement, a.chord(), b.chord());
        if (Contact.joint(statement, a, b).isEmpty()) {
            statement.zero(Straights.base(a, b).offsets(Straights.spotOf(a, b)));
        }
    }

    /** Removes and returns the point drawn farthest away, since a line or plane is surest through spread points. */
    static Point takeFarthest(List<Point> points, ToDoubleFunction<Vec3> distance) {
        Point farthest = Collections.max(
                points,
                Comparator.comparingDouble(
                        point -> distance.applyAsDouble(point.at().drawn())));
        points.remove(farthest);
        return farthest;
    }
}
