package dev.bricard.kernel.autoconstrain;

import static dev.bricard.kernel.autoconstrain.Drawing.at;
import static dev.bricard.kernel.autoconstrain.Likenesses.heading;
import static dev.bricard.kernel.autoconstrain.Likenesses.length;
import static dev.bricard.kernel.autoconstrain.Likenesses.tilt;

import dev.bricard.kernel.autoconstrain.Drawing.Curve;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Ellipse;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** More dimensions than any figure needs, in the order in which a draughtsman would choose them. */
final class Dimensions {
    /** Enough to hold the figure where it is, and few enough to show 10 for 10.000000000000002. */
    private static final MathContext DIGITS = new MathContext(12);

    private final Drawing drawing;
    private final Set<Constraint> offered = new LinkedHashSet<>();

    private Dimensions(Drawing drawing) {
        this.drawing = drawing;
    }

    static List<Constraint> of(Drawing drawing) {
        Dimensions dimensions = new Dimensions(drawing);
        dimensions.offerAll();
        return List.copyOf(dimensions.offered);
    }

    private void offerAll() {
        List<Point> places = drawing.onePerPlace(
                drawing.all(Point.class).stream().map(Curve::figure).toList());
        if (places.isEmpty()) {
            return;
        }
        Point datum = datum(places);
        if (drawing.system().part().constraints().stream().noneMatch(this::isAnchor)) {
            offered.add(Sieve.candidate(Kind.FIXED, 0, datum.id()));
        }
        for (Curve<Round> round : drawing.all(Round.class)) {
            boolean isArc = round.figure() instanceof Arc;
            offerLength(
                    isArc ? Kind.RADIUS : Kind.DIAMETER,
                    (isArc ? 1 : 2) * round.figure().radius().drawn(),
                    round.id());
        }
        List<Curve<Segment>> segments = Likenesses.segments(drawing).stream()
                .sorted(Comparator.<Curve<Segment>, Boolean>comparing(Curve::construction)
                        .thenComparingDouble(segment -> -length(segment)))
                .toList();
        segments.stream()
                .filter(segment -> !segment.construction() && isLevel(segment))
                .forEach(this::offerLength);
        offerCorners(segments);
        drawing.all(Centered.class).stream()
                .filter(curve -> curve.figure().ends().isEmpty())
                .forEach(hole -> offerPosition(datum, hole.figure().center()));
        segments.forEach(this::offerLength);
        drawing.all(Bend.class)
                .forEach(bend -> offer(Kind.ANGLE, bend.figure().sweep().drawn(), bend.id()));
        drawing.all(Ellipse.class).forEach(this::offerAxes);
        places.stream()
                .sorted(Comparator.comparingDouble(place -> at(place).distanceTo(at(datum))))
                .forEach(place -> offerPosition(datum, place));
    }

    private boolean isAnchor(Constraint constraint) {
        boolean isCoordinate = constraint.entities().size() == 1
                && (constraint.kind() == Kind.DISTANCE_X || constraint.kind() == Kind.DISTANCE_Y);
        return constraint.drives() && (isCoordinate || constraint.kind() == Kind.FIXED);
    }

    /** A point that is fixed, or else one at the origin, or else the one farthest down and to the left. */
    private Point datum(List<Point> places) {
        Set<String> fixed = drawing.system().part().constraints().stream()
                .filter(this::isAnchor)
                .flatMap(anchor -> anchor.entities().stream())
                .flatMap(id -> drawing.system().placed(id).points().stream())
                .map(drawing::placeOf)
                .collect(Collectors.toSet());
        Vec3 origin = drawing.system().scale().toSolver(Vec3.ZERO);
        return places.stream()
                .min(Comparator.<Point, Boolean>comparing(place -> !fixed.contains(drawing.placeOf(place)))
                        .thenComparing(place -> at(place).distanceTo(origin) > drawing.noise())
                        .thenComparingDouble(place -> at(place).x() + at(place).y()))
                .orElseThrow();
    }

    private boolean isLevel(Curve<Segment> segment) {
        return tilt(segment) * length(segment) <= drawing.noise();
    }

    /** The angle from each slanting segment to the chief one that it meets at each end. */
    private void offerCorners(List<Curve<Segment>> segments) {
        Map<String, Curve<Segment>> chiefs = new HashMap<>();
        for (Curve<Segment> segment : Stream.concat(
                        segments.stream().filter(this::isLevel),
                        segments.stream().filter(each -> !isLevel(each)))
                .toList()) {
            for (Point end : segment.figure().ends()) {
                Curve<Segment> chief = chiefs.putIfAbsent(drawing.placeOf(end), segment);
                double turn = chief == null ? 0 : Math.IEEEremainder(heading(segment) - heading(chief), 2 * Math.PI);
                if (chief != null && !isLevel(segment) && Math.abs(Math.sin(turn)) > Drawing.EXACT) {
                    offer(
                            Kind.ANGLE,
                            Math.abs(turn),
                            (turn > 0 ? chief : segment).id(),
                            (turn > 0 ? segment : chief).id());
                }
            }
        }
    }

    /** No dimension reads the minor radius, so it is held by the length of the curve. */
    private void offerAxes(Curve<Ellipse> curve) {
        Ellipse ellipse = curve.figure();
        offerLength(
                Kind.DISTANCE,
                ellipse.majorRadius().drawn(),
                ellipse.center().id(),
                ellipse.major().id());
        offerLength(
                ellipse.ends().isEmpty() ? Kind.PERIMETER : Kind.LENGTH,
                ellipse.length().drawn(),
                curve.id());
    }

    private void offerPosition(Point datum, Point point) {
        for (int axis = 0; axis < 2 && !drawing.placeOf(point).equals(drawing.placeOf(datum)); axis++) {
            double offset = at(point).get(axis) - at(datum).get(axis);
            List<Point> ends = offset < 0 ? List.of(point, datum) : List.of(datum, point);
            offerLength(
                    axis == 0 ? Kind.DISTANCE_X : Kind.DISTANCE_Y,
                    Math.abs(offset),
                    ends.get(0).id(),
                    ends.get(1).id());
        }
    }

    private void offerLength(Curve<Segment> segment) {
        offerLength(Kind.LENGTH, length(segment), segment.id());
    }

    private void offerLength(Kind kind, double length, String... entities) {
        offer(kind, drawing.toHost(length), entities);
    }

    private void offer(Kind kind, double value, String... entities) {
        if (Double.isFinite(value)) {
            offered.add(Sieve.candidate(kind, new BigDecimal(value, DIGITS).doubleValue(), entities));
        }
    }
}
