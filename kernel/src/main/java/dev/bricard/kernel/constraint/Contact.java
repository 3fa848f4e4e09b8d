package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Boundary;
import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Lifted;
import dev.bricard.kernel.figure.Path;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The place where two carriers touch, as a point of each: they are one place, but may be drawn apart. */
record Contact(Carrier first, Point onFirst, Carrier second, Point onSecond) {
    /** The place at which the sketch's other constraints make the first two operands meet, if there is one. */
    static Optional<Contact> joint(Statement statement, Carrier a, Carrier b) {
        Map<String, Point> onA = held(statement, 0, a);
        Map<String, Point> onB = held(statement, 1, b);
        if (statement.count() == 3 && statement.operand(2) instanceof Point given) {
            String place = statement.scene().joints().placeOf(given.id());
            boolean isHeld = onA.containsKey(place) && onB.containsKey(place);
            if (isHeld || !(isStraight(a) && isStraight(b))) {
                return Optional.of(new Contact(a, onA.getOrDefault(place, given), b, onB.getOrDefault(place, given)));
            }
        }
        Contact best = null;
        for (Map.Entry<String, Point> entry : onA.entrySet()) {
            Point other = onB.get(entry.getKey());
            if (other != null) {
                Contact contact = new Contact(a, entry.getValue(), b, other);
                if (best != null) {
                    statement.leanOnDrawing();
                }
                if (contact.mustBeWhereTheyTouch()
                        && (best == null || contact.kink(statement) < best.kink(statement))) {
                    best = contact;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    static boolean isStraight(Carrier carrier) {
        return carrier instanceof Segment || carrier instanceof Plane;
    }

    /** The points that lie on a carrier, one for each place, and its ends first. */
    private static Map<String, Point> held(Statement statement, int index, Carrier carrier) {
        Joints joints = statement.scene().joints();
        Map<String, Point> held = new LinkedHashMap<>();
        carrier.ends().forEach(end -> held.putIfAbsent(joints.placeOf(end.id()), end));
        for (String id : joints.carriedBy(statement.ids().get(index))) {
            if (statement.scene().figure(id) instanceof Point point) {
                held.putIfAbsent(joints.placeOf(id), point);
            }
        }
        return held;
    }

    /** Lines and circles that touch share no second point. Other curves may cross in one place and touch in another. */
    private boolean mustBeWhereTheyTouch() {
        return isEnd(first, onFirst) || isEnd(second, onSecond) || (isUniform(first) && isUniform(second));
    }

    private static boolean isEnd(Carrier carrier, Point point) {
        return carrier.ends().stream().anyMatch(end -> end.id().equals(point.id()));
    }

    private static boolean isUniform(Carrier carrier) {
        return carrier instanceof Lifted curve
                ? isUniform(curve.flat())
                : carrier instanceof Cyclic || carrier instanceof Segment;
    }

    /** A new unknown point that is held on both, starting where the drawing comes nearest to a touch. */
    static Contact sliding(Statement statement, Carrier a, Carrier b) {
        Equations equations = statement.scene().equations();
        Vec3 seed = equations.silently(() -> nearestTouch(statement, a, b));
        Point point = new Point(
                "\0" + equations.state().size(),
                equations.auxiliary(seed, statement.scene().dimension()));
        statement.zero(a.offsets(point));
        statement.zero(b.offsets(point));
        return new Contact(a, point, b, point);
    }

    private static Vec3 nearestTouch(Statement statement, Carrier a, Carrier b) {
        boolean alongFirst = !a.samples().isEmpty()
                && (!isUniform(a) || isUniform(b) || b.samples().isEmpty());
        List<Vec3> samples = alongFirst ? a.samples() : b.samples();
        if (samples.isEmpty()) {
            samples = Stream.concat(a.points().stream(), b.points().stream())
                    .map(point -> point.at().drawn())
                    .toList();
        }
        Vec3 best = samples.get(0);
        double extent = samples.stream().mapToDouble(best::distanceTo).max().orElseThrow();
        List<Side> sides = Sides.between(a, b);
        double least = Double.POSITIVE_INFINITY;
        for (Vec3 sample : samples) {
            Point point = Point.unnamed(Vector.of(sample));
            Contact contact = new Contact(a, point, b, point);
            double score = contact.kink(statement) * extent / 4;
            for (Scalar offset : (alongFirst ? b : a).offsets(point)) {
                score += Math.abs(offset.drawn());
            }
            int stored = sides.indexOf(statement.storedSide());
            boolean isOtherSide = stored >= 0 && (stored < sides.size() - 1) != contact.cosine(statement) >= 0;
            if (!isOtherSide && score < least) {
                least = score;
                best = sample;
            }
        }
        return best;
    }

    private static Vector direction(Carrier carrier, Point point) {
        return carrier instanceof Boundary boundary ? boundary.normalAt(point) : ((Path) carrier).headingAt(point);
    }

    private boolean areAlike() {
        return first instanceof Boundary == second instanceof Boundary;
    }

    /** Between the two directions in the drawing, both taken at the same end point if there is one. */
    private double cosine(Statement statement) {
        Point place = isEnd(first, onFirst) ? onFirst : onSecond;
        return statement.scene().equations().silently(() -> {
            Vec3 a = direction(first, first instanceof Cyclic ? place : onFirst).drawn();
            Vec3 b = direction(second, second instanceof Cyclic ? place : onSecond)
                    .drawn();
            return a.dot(b) / (a.norm() * b.norm());
        });
    }

    /** The sine of the angle by which the drawing fails to touch here. */
    private double kink(Statement statement) {
        double cosine = cosine(statement);
        return areAlike() ? Math.sqrt(Math.max(0, 1 - cosine * cosine)) : Math.abs(cosine);
    }

    /** Settles the side, and says whether the two run the same way on it. */
    boolean runTogether(Statement statement) {
        List<Side> sides = Sides.between(first, second);
        Side opposed = sides.get(sides.size() - 1);
        if (sides.contains(statement.storedSide())) {
            return statement.side(sides, Side.UNSPECIFIED) != opposed;
        }
        Side drawn = cosine(statement) < 0 ? opposed : sides.get(0);
        if (drawn == Side.INSIDE && first instanceof Boundary a && second instanceof Boundary b) {
            drawn = a.curvatureAt(onFirst).drawn() < b.curvatureAt(onSecond).drawn() ? Side.AROUND : drawn;
        }
        return statement.side(sides, drawn) != opposed;
    }

    /** Writes that the two have one direction here. */
    void align(Statement statement) {
        Vector a = direction(first, onFirst);
        Vector b = direction(second, onSecond);
        if (areAlike()) {
            Directions.aligned(statement, a, b, runTogether(statement));
        } else {
            Directions.square(statement, a, b);
        }
    }
}
