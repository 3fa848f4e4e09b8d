package dev.bricard.kernel.exchange.dxf;

import static java.lang.Math.abs;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Bezier;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayList;
import java.util.List;

/** The sketch entities for one entity of a file: its geometry, placed and seen from above. Their ids start with its own. */
final class Tracing {
    /** Lengths that differ by a smaller share than this differ only by the roundoff of placing them. */
    private static final double ROUNDOFF = 1e-12;

    /** An edge with less bulge has its centre more than 25 chords away, which would swamp the size of a sketch. */
    private static final double SLIGHT_BULGE = 0.01;

    /** A point of the sketch, and where it is before it is placed. */
    record Mark(String id, Vec3 local) {}

    private final String id;
    private final Placement placement;
    private final List<Entity> entities = new ArrayList<>();
    private final List<String> figures = new ArrayList<>();
    private boolean isProjected;

    Tracing(String id, Placement placement) {
        this.id = id;
        this.placement = placement;
    }

    List<Entity> entities() {
        return entities;
    }

    /** The ids of the curves, or of a point that stands alone. */
    List<String> figures() {
        return figures;
    }

    /** Whether some of it lay above or below the plane z = 0. */
    boolean isProjected() {
        return isProjected;
    }

    boolean coincide(Vec3 a, Vec3 b) {
        return place(a).equals(place(b));
    }

    void point(Vec3 local) {
        add("", new Shape.Point(place(local)));
    }

    Mark mark(String suffix, Vec3 local) {
        return new Mark(addPart(suffix, place(local)), local);
    }

    /** A straight edge, or with a bulge an arc of the local plane. It is an arc where it can be, to take a radius. */
    void edge(String suffix, Mark start, Mark end, double bulge) {
        Vec3 x = flat(placement.x());
        Vec3 y = flat(placement.y());
        if (abs(bulge) < ROUNDOFF) {
            add(suffix, new Shape.Segment(start.id, end.id));
        } else if (abs(bulge) >= SLIGHT_BULGE) {
            Vec3 half = end.local.minus(start.local).times(0.5);
            Vec3 toCentre = half.plus(Vec3.Z.cross(half).times((1 / bulge - bulge) / 2));
            Vec3 spoke = toCentre.times(-1);
            conic(
                    suffix,
                    start.local.plus(toCentre),
                    spoke,
                    Vec3.Z.cross(spoke).times(Math.signum(bulge)),
                    List.of(start, end));
        } else if (isRound(x, y)) {
            add(
                    suffix,
                    new Shape.Bend(
                            start.id, end.id, bulge * Math.signum(x.cross(y).z())));
        } else {
            Bezier.Control apex = new Curve.Bend(id, start.local, end.local, bulge)
                    .pieces()
                    .get(0)
                    .controls()
                    .get(1);
            List<String> controls = List.of(start.id, mark(suffix + ".apex", apex.at()).id, end.id);
            add(
                    suffix,
                    new Shape.Spline(
                            controls, 2, List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0), List.of(1.0, apex.weight(), 1.0)));
        }
    }

    /**
     * The points {@code centre + first cos t + second sin t}.
     *
     * @param ends where it starts and ends as t grows, or none if it is whole
     */
    void conic(String suffix, Vec3 centre, Vec3 first, Vec3 second, List<Mark> ends) {
        Vec3 u = flat(placement.direction(first));
        Vec3 v = flat(placement.direction(second));
        double area = u.cross(v).z();
        if (abs(area) <= ROUNDOFF * (u.dot(u) + v.dot(v))) {
            throw Unusable.noSize();
        }
        String middle = mark(suffix + ".center", centre).id;
        String start = ends.isEmpty() ? "" : ends.get(area > 0 ? 0 : 1).id;
        String end = ends.isEmpty() ? "" : ends.get(area > 0 ? 1 : 0).id;
        if (isRound(u, v)) {
            add(suffix, ends.isEmpty() ? new Shape.Circle(middle, u.norm(), null) : new Shape.Arc(middle, start, end));
            return;
        }
        double longest = Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
        Vec3 heading = Placement.heading(Math.toDegrees(longest));
        Vec3 major = u.times(heading.x()).plus(v.times(heading.y()));
        String tip = addPart(suffix + ".major", place(centre).plus(major));
        double minorRadius = abs(area) / major.norm();
        add(
                suffix,
                ends.isEmpty()
                        ? new Shape.Ellipse(middle, tip, minorRadius)
                        : new Shape.EllipticalArc(middle, tip, minorRadius, start, end));
    }

    void add(String suffix, Shape figure) {
        entities.add(new Entity(id + suffix, figure));
        figures.add(id + suffix);
    }

    private String addPart(String suffix, Vec3 placed) {
        entities.add(new Entity(id + suffix, new Shape.Point(placed)));
        return id + suffix;
    }

    private static boolean isRound(Vec3 u, Vec3 v) {
        return abs(u.dot(u) - v.dot(v)) + abs(u.dot(v)) <= ROUNDOFF * u.dot(u);
    }

    private Vec3 place(Vec3 local) {
        return flat(placement.point(local));
    }

    /** Adding 0 turns -0 into 0. */
    private Vec3 flat(Vec3 vector) {
        isProjected |= abs(vector.z()) > ROUNDOFF * vector.magnitude();
        return new Vec3(vector.x() + 0.0, vector.y() + 0.0, 0);
    }
}
