package dev.bricard.kernel.autoconstrain;

import static dev.bricard.kernel.autoconstrain.Drawing.at;

import dev.bricard.kernel.autoconstrain.Drawing.Curve;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Boundary;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Ellipse;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.Spline;
import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.tape.Vector;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Points that lie on curves, and curves that touch. Only the drawn stretch of a curve counts. */
final class Contacts {
    /** A curve may bulge past its samples by this share of its box. */
    private static final double BULGE = 0.02;

    private record Boxed(Curve<Boundary> curve, Vec3 low, Vec3 high) {
        boolean meets(Vec3 otherLow, Vec3 otherHigh) {
            return otherLow.x() <= high.x()
                    && low.x() <= otherHigh.x()
                    && otherLow.y() <= high.y()
                    && low.y() <= otherHigh.y();
        }
    }

    private final Drawing drawing;
    /** From left to right. */
    private final List<Boxed> curves;

    private Contacts(Drawing drawing) {
        this.drawing = drawing;
        curves = drawing.all(Boundary.class).stream()
                .map(this::boxed)
                .sorted(Comparator.comparingDouble(boxed -> boxed.low.x()))
                .toList();
    }

    static List<Constraint> pointsOnCurves(Drawing drawing, Budget budget) {
        return new Contacts(drawing).pointsOnCurves(budget);
    }

    static List<Constraint> tangencies(Drawing drawing, Budget budget) {
        return new Contacts(drawing).tangencies(budget);
    }

    private Boxed boxed(Curve<Boundary> curve) {
        List<Vec3> outline = Stream.concat(
                        curve.figure().samples().stream(),
                        curve.figure().ends().stream().map(Drawing::at))
                .toList();
        DoubleSummaryStatistics x = outline.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = outline.stream().mapToDouble(Vec3::y).summaryStatistics();
        double bulge = curve.figure() instanceof Bend bend
                ? Math.abs(bend.bulge().drawn()) * at(bend.start()).distanceTo(at(bend.end()))
                : curve.figure() instanceof Segment ? 0 : BULGE * (x.getMax() - x.getMin() + y.getMax() - y.getMin());
        double margin = drawing.distanceTolerance() + bulge;
        return new Boxed(
                curve,
                new Vec3(x.getMin() - margin, y.getMin() - margin, 0),
                new Vec3(x.getMax() + margin, y.getMax() + margin, 0));
    }

    private List<Constraint> pointsOnCurves(Budget budget) {
        List<Point> places = drawing.onePerPlace(drawing.landmarks());
        List<Vec3> spots = places.stream().map(Drawing::at).toList();
        List<Constraint> found = new ArrayList<>();
        for (Boxed boxed : curves) {
            budget.check();
            for (int i = 0; i < places.size(); i++) {
                Point place = places.get(i);
                if (boxed.meets(spots.get(i), spots.get(i))
                        && liesOn(boxed.curve.figure(), place)
                        && !drawing.holds(boxed.curve, place)
                        && !isNextTo(boxed.curve.figure(), place)) {
                    found.add(Sieve.candidate(Kind.ON, 0, place.id(), boxed.curve.id()));
                }
            }
        }
        return found;
    }

    /** A point near one of the curve's own, and not joined to it, is the far end of something short. */
    private boolean isNextTo(Boundary curve, Point place) {
        return curve.points().stream().anyMatch(own -> at(own).distanceTo(at(place)) <= drawing.distanceTolerance());
    }

    private boolean liesOn(Boundary curve, Point point) {
        return drawing.gapBetween(curve, point) <= drawing.distanceTolerance() && isWithinEnds(curve, point);
    }

    private boolean isWithinEnds(Boundary curve, Point point) {
        if (curve instanceof Stroke stroke) {
            double beyond = (Math.abs(stroke.fromMiddle(point).drawn()) - 0.5)
                    * stroke.length().drawn();
            return beyond <= drawing.distanceTolerance();
        }
        if (curve instanceof Spline spline) {
            return spline.spotNear(at(point)).drawn().distanceTo(at(point)) <= drawing.distanceTolerance();
        }
        if (curve instanceof Ellipse arc && !arc.whole()) {
            Vec3 start = at(arc.ends().get(0));
            return at(arc.ends().get(1))
                            .minus(start)
                            .cross(at(point).minus(start))
                            .z()
                    < 0;
        }
        return true;
    }

    /** Those at joints come first, and then those of curves that only pass each other. */
    private List<Constraint> tangencies(Budget budget) {
        List<Constraint> atJoints = new ArrayList<>();
        List<Constraint> passing = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            budget.check();
            Boxed first = curves.get(i);
            for (int j = i + 1; j < curves.size() && curves.get(j).low.x() <= first.high.x(); j++) {
                Boxed second = curves.get(j);
                Boundary a = first.curve.figure();
                Boundary b = second.curve.figure();
                if (!first.meets(second.low, second.high)) {
                    continue;
                }
                List<Point> joints = Stream.concat(
                                a.ends().stream().filter(end -> drawing.holds(second.curve, end)),
                                b.ends().stream().filter(end -> drawing.holds(first.curve, end)))
                        .toList();
                if (joints.isEmpty()
                        ? touch(a, b) || touch(b, a)
                        : joints.stream().anyMatch(joint -> isSmooth(a, b, joint))) {
                    Kind kind = a instanceof Segment && b instanceof Segment ? Kind.COLLINEAR : Kind.TANGENT;
                    (joints.isEmpty() ? passing : atJoints)
                            .add(Sieve.candidate(kind, 0, first.curve.id(), second.curve.id()));
                }
            }
        }
        atJoints.addAll(passing);
        return atJoints;
    }

    private boolean isSmooth(Boundary a, Boundary b, Point joint) {
        double kink =
                drawing.normalAt(a, joint).cross(drawing.normalAt(b, joint)).norm();
        return kink <= drawing.angleTolerance(Math.min(lever(a), lever(b)));
    }

    /** The length over which a curve's direction is read. */
    private static double lever(Boundary curve) {
        return curve instanceof Round round
                ? round.radius().drawn()
                : curve instanceof Stroke stroke ? stroke.length().drawn() : 1;
    }

    /** Whether a circle or arc touches a line or circle. Concentric ones do not. */
    private boolean touch(Boundary first, Boundary second) {
        if (!(first instanceof Round round && second instanceof Cyclic other)) {
            return false;
        }
        Optional<Vec3> across = Optional.of(drawing.normalAt(other, round.center()))
                .filter(normal -> !(other instanceof Round ring)
                        || at(ring.center()).distanceTo(at(round.center())) > drawing.distanceTolerance());
        return across.stream()
                .flatMap(normal -> Stream.of(1, -1)
                        .map(sign -> normal.times(sign * round.radius().drawn())))
                .map(arm -> Point.unnamed(Vector.of(at(round.center()).plus(arm))))
                .anyMatch(spot -> liesOn(other, spot) && isWithinEnds(round, spot));
    }
}
