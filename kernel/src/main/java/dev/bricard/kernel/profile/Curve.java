package dev.bricard.kernel.profile;

import static java.lang.Math.abs;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A curve of a drawing, with the id of its entity. Every z is 0. */
public sealed interface Curve {
    String id();

    /** Its pieces from start to end. Each begins exactly where the last one ends. */
    List<Bezier> pieces();

    /** How far the curve may be from its pieces because its ends are not quite on it, or its centre is far off. */
    default double misfit() {
        return 0;
    }

    /** A polyline from start to end that stays within the tolerance of the curve. */
    default List<Vec3> polyline(double tolerance) {
        List<Bezier> thin = Bezier.thinnerThan(tolerance, pieces());
        return Stream.concat(Stream.of(thin.get(0).start()), thin.stream().map(Bezier::end))
                .toList();
    }

    record Segment(String id, Vec3 start, Vec3 end) implements Curve {
        @Override
        public List<Bezier> pieces() {
            return List.of(Bezier.line(start, end));
        }
    }

    /** The bulge is tan(sweep / 4), positive when the bend runs counter-clockwise. It is not 0. */
    record Bend(String id, Vec3 start, Vec3 end, double bulge) implements Curve {
        /** Halves the bend by its chord, never by its centre, which a slight bend has too far away. */
        @Override
        public List<Bezier> pieces() {
            if (abs(bulge) > 0.5) {
                return halves().stream().flatMap(half -> half.pieces().stream()).toList();
            }
            double square = bulge * bulge;
            return List.of(Bezier.conic(start, beside(2 * bulge / (1 - square)), (1 - square) / (1 + square), end));
        }

        public List<Bend> halves() {
            double half = bulge / (1 + Math.hypot(1, bulge));
            return List.of(new Bend(id, start, beside(bulge), half), new Bend(id, beside(bulge), end, half));
        }

        /** Whether it is too slight for a radius to describe, in doubles. */
        public boolean isSlight() {
            return abs(bulge) < 0x1p-26 || start.equals(end);
        }

        public double radius() {
            return start.distanceTo(end) * (abs(bulge) + 1 / abs(bulge)) / 4;
        }

        /** So many half chords to the right of the chord's middle. */
        private Vec3 beside(double distance) {
            Vec3 half = end.minus(start).times(0.5);
            return start.plus(half).plus(half.cross(Vec3.Z).times(distance));
        }
    }

    /**
     * The points {@code center + major cos t + minor sin t}. The second axis lies to the left of the first, and may be
     * the longer. A circle has equal axes.
     */
    record Ellipse(String id, Vec3 center, Vec3 major, double minorRadius) implements Curve {
        static Ellipse circle(String id, Vec3 center, double radius) {
            return new Ellipse(id, center, Vec3.X.times(radius), radius);
        }

        public boolean isCircle() {
            return major.y() == 0 && major.x() == minorRadius;
        }

        public Vec3 minor() {
            return Vec3.Z.cross(major.unit()).times(minorRadius);
        }

        public Vec3 at(double t) {
            return center.plus(spoke(t));
        }

        /** The t of a point of the ellipse. */
        public double parameter(Vec3 point) {
            Vec3 offset = point.minus(center);
            return Math.atan2(offset.dot(minor().unit()) / minorRadius, offset.dot(major.unit()) / major.norm());
        }

        @Override
        public List<Bezier> pieces() {
            return new Arc(id, this, at(0), at(0)).pieces();
        }

        private Vec3 spoke(double t) {
            return major.times(Math.cos(t)).plus(minor().times(Math.sin(t)));
        }
    }

    /** Part of a circle or an ellipse, counter-clockwise. It is all of it if its ends coincide. */
    record Arc(String id, Ellipse carrier, Vec3 start, Vec3 end) implements Curve {
        /** The change of the carrier's parameter, above 0 and at most 2π. */
        public double sweep() {
            double sweep = carrier.parameter(end) - carrier.parameter(start);
            return sweep > 0 ? sweep : sweep + 2 * Math.PI;
        }

        @Override
        public List<Bezier> pieces() {
            int count = Math.max(1, (int) Math.ceil(sweep() / (Math.PI / 2)));
            double first = carrier.parameter(start);
            double step = sweep() / count;
            double weight = Math.cos(step / 2);
            IntFunction<Vec3> joint = i -> i == 0 ? start : i == count ? end : carrier.at(first + i * step);
            return IntStream.range(0, count)
                    .mapToObj(i -> {
                        Vec3 apex = carrier.center.plus(
                                carrier.spoke(first + (i + 0.5) * step).times(1 / weight));
                        return Bezier.conic(joint.apply(i), apex, weight, joint.apply(i + 1));
                    })
                    .toList();
        }

        @Override
        public double misfit() {
            return start.distanceTo(carrier.at(carrier.parameter(start)))
                    + end.distanceTo(carrier.at(carrier.parameter(end)))
                    + 8 * Math.ulp(carrier.center.magnitude() + carrier.major.magnitude() + carrier.minorRadius);
        }
    }

    /** A NURBS curve, with its full knot vector and a weight for each control point. */
    record Spline(String id, List<Vec3> points, int degree, List<Double> knots, List<Double> weights) implements Curve {
        public boolean isRational() {
            return weights.stream().distinct().count() > 1;
        }

        @Override
        public List<Bezier> pieces() {
            List<Bezier> pieces = new ArrayList<>();
            for (int span = degree; span < points.size(); span++) {
                if (knots.get(span) < knots.get(span + 1)) {
                    Bezier piece = piece(span);
                    pieces.add(
                            pieces.isEmpty()
                                    ? piece
                                    : piece.startingAt(
                                            pieces.get(pieces.size() - 1).end()));
                }
            }
            return pieces;
        }

        private Bezier piece(int span) {
            return new Bezier(IntStream.rangeClosed(0, degree)
                    .mapToObj(i -> blossom(span, i))
                    .toList());
        }

        /** De Boor's algorithm, with the span's end as the argument {@code late} times and its start otherwise. */
        private Bezier.Control blossom(int span, int late) {
            int first = span - degree;
            Bezier.Control[] row = new Bezier.Control[degree + 1];
            Arrays.setAll(row, i -> new Bezier.Control(points.get(first + i), weights.get(first + i)));
            for (int level = 1; level <= degree; level++) {
                double argument = knots.get(level <= late ? span + 1 : span);
                for (int i = degree; i >= level; i--) {
                    double low = knots.get(first + i);
                    row[i] = row[i - 1].towards(row[i], (argument - low) / (knots.get(span + 1 + i - level) - low));
                }
            }
            return row[degree];
        }
    }
}
