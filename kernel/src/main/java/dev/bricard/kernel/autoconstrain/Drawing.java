package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.figure.Boundary;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Spline;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A sketch as it stands and its tolerances, in the solver's units. */
final class Drawing {
    /** Even an exact drawing has been through files and solvers. This is a share of its size. */
    static final double EXACT = 1e-7;

    record Curve<F extends Figure>(String id, F figure, boolean construction) {}

    private final SketchSystem system;
    private final Settings settings;

    Drawing(Sketch sketch, Settings settings) {
        system = new SketchSystem(sketch, Start.PLAIN);
        this.settings = settings;
    }

    static Vec3 at(Point point) {
        return point.at().drawn();
    }

    SketchSystem system() {
        return system;
    }

    /** Those of one type, in the sketch's order. */
    <F extends Figure> List<Curve<F>> all(Class<F> type) {
        List<Curve<F>> found = new ArrayList<>();
        for (Entity entity : system.part().entities()) {
            Figure figure = system.placed(entity.id());
            if (type.isInstance(figure)) {
                found.add(new Curve<>(entity.id(), type.cast(figure), entity.construction()));
            }
        }
        return found;
    }

    /** The points that can mean something by where they are: all but the inner control points of splines. */
    List<Point> landmarks() {
        Set<String> inner = new HashSet<>();
        for (Curve<Spline> spline : all(Spline.class)) {
            List<Point> controls = spline.figure().points();
            controls.subList(1, controls.size() - 1).forEach(point -> inner.add(point.id()));
        }
        return all(Point.class).stream()
                .map(Curve::figure)
                .filter(point -> !inner.contains(point.id()))
                .toList();
    }

    /** The first of some points at each place where constraints tie them together. */
    List<Point> onePerPlace(List<Point> points) {
        Set<String> seen = new HashSet<>();
        return points.stream().filter(point -> seen.add(placeOf(point))).toList();
    }

    String placeOf(Point point) {
        return system.joints().placeOf(point.id());
    }

    /** Whether constraints put a point on a curve, or at its end. */
    boolean holds(Curve<Boundary> curve, Point point) {
        return system.joints().holds(curve.id(), curve.figure(), point.id());
    }

    Vec3 normalAt(Boundary curve, Point point) {
        Vector normal = system.equations().silently(() -> curve.normalAt(point));
        return normal.drawn().unit();
    }

    double gapBetween(Boundary curve, Point point) {
        return Math.abs(
                system.equations().silently(() -> curve.signedDistance(point)).drawn());
    }

    /** A length that is no more than noise. */
    double noise() {
        return EXACT * system.scale().size();
    }

    double distanceTolerance() {
        return Math.max(settings.distance() / system.scale().unit(), noise());
    }

    double angleTolerance() {
        return Math.max(settings.angle(), EXACT);
    }

    /** For a direction that is read over some length, which blurs it. */
    double angleTolerance(double length) {
        return Math.max(angleTolerance(), Math.min(noise() / length, Math.sqrt(EXACT)));
    }

    double toHost(double length) {
        return length * system.scale().unit();
    }
}
