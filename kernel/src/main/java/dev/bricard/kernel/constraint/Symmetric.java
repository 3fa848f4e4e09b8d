package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import java.util.List;

/** Two points are mirror images: their middle is on the mirror, and they differ only across it. */
record Symmetric() implements Rule {
    @Override
    public String takes() {
        return "two points, and then a segment, plane or point";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() != 3
                || !(statement.operand(0) instanceof Point p)
                || !(statement.operand(1) instanceof Point q)
                || !isMirror(statement.operand(2))) {
            return false;
        }
        reflect(statement, p, q, statement.operand(2));
        return true;
    }

    static boolean isMirror(Figure figure) {
        return figure instanceof Point || figure instanceof Segment || figure instanceof Plane;
    }

    static void reflect(Statement statement, Point p, Point q, Figure mirror) {
        onMirror(statement, Point.unnamed(p.at().plus(q.at()).times(0.5)), mirror);
        if (mirror instanceof Segment line) {
            statement.zero(line.along().dot(p.to(q)));
        } else if (mirror instanceof Plane plane) {
            statement.zero(
                    List.of(plane.frame().x().dot(p.to(q)), plane.frame().y().dot(p.to(q))));
        }
    }

    static void onMirror(Statement statement, Point point, Figure mirror) {
        if (mirror instanceof Point center) {
            statement.zero(center.to(point));
        } else {
            statement.zero(((Carrier) mirror).offsets(point));
        }
    }
}
