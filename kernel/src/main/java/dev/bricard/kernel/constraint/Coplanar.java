package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.List;

/** Points lie in one plane. */
record Coplanar() implements Rule {
    @Override
    public String takes() {
        return "four or more points in space";
    }

    @Override
    public boolean write(Statement statement) {
        List<Point> points = new ArrayList<>(statement.all(Point.class));
        if (points.size() < 4 || statement.isFlat()) {
            return false;
        }
        Point corner = Collinear.takeFarthest(points, points.get(0).at().drawn()::distanceTo);
        Vec3 origin = corner.at().drawn();
        Vector first = corner.to(Collinear.takeFarthest(points, origin::distanceTo));
        Vector second = corner.to(Collinear.takeFarthest(
                points, place -> first.drawn().cross(place.minus(origin)).norm()));
        Vector normal = statement.pace(first).cross(statement.pace(second)).unit();
        points.forEach(point -> statement.zero(normal.dot(corner.to(point))));
        return true;
    }
}
