package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The spline that CAD programs draw through fit points: cubic, with continuous curvature, and with the lengths of the
 * chords between its knots. An end follows its tangent at unit speed, or if it has none, does not bend.
 */
final class Interpolation {
    /** Each sweep at least halves the error, since a velocity weighs twice as much as its neighbours together. */
    private static final int SWEEPS = 56;

    /** A closed curve ends with its first point again. */
    private final List<Vec3> points;

    private final int spans;

    private Interpolation(List<Vec3> points) {
        this.points = points;
        this.spans = points.size() - 1;
    }

    /** A tangent that is not given is zero. A closed curve without tangents is smooth at its joint too. */
    static Nurbs through(List<Vec3> fit, boolean isClosed, Vec3 startTangent, Vec3 endTangent) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < fit.size() + (isClosed && !fit.isEmpty() ? 1 : 0); i++) {
            Vec3 point = fit.get(i % fit.size());
            if (points.isEmpty() || point.distanceTo(points.get(points.size() - 1)) > 0) {
                points.add(point);
            }
        }
        if (points.size() < 2) {
            throw Unusable.noSize();
        }
        Interpolation curve = new Interpolation(points);
        return curve.withVelocities(curve.velocities(isClosed, startTangent, endTangent));
    }

    private Vec3[] velocities(boolean isClosed, Vec3 startTangent, Vec3 endTangent) {
        boolean isPeriodic = isClosed && startTangent.norm() + endTangent.norm() == 0;
        Vec3[] velocities = new Vec3[points.size()];
        Arrays.fill(velocities, Vec3.ZERO);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 1; i < spans; i++) {
                velocities[i] = between(i - 1, i, velocities);
            }
            velocities[0] = isPeriodic ? between(spans - 1, 0, velocities) : atEnd(0, velocities[1], startTangent);
            velocities[spans] = isPeriodic ? velocities[0] : atEnd(spans - 1, velocities[spans - 1], endTangent);
        }
        return velocities;
    }

    private Vec3 atEnd(int span, Vec3 atOtherEnd, Vec3 tangent) {
        return tangent.norm() > 0 ? tangent.unit() : unbent(span, atOtherEnd);
    }

    /** The velocity at which two spans have the same second derivative where they meet. */
    private Vec3 between(int before, int after, Vec3[] velocities) {
        double share = length(after) / (length(before) + length(after));
        return unbent(before, velocities[before])
                .times(share)
                .plus(unbent(after, velocities[after + 1]).times(1 - share));
    }

    /** The velocity at which one end of a span has no second derivative. */
    private Vec3 unbent(int span, Vec3 atOtherEnd) {
        return points.get(span + 1).minus(points.get(span)).unit().times(1.5).minus(atOtherEnd.times(0.5));
    }

    /** A span's two Bézier handles lie on the leg between two control points, which they divide as the knots do. */
    private Nurbs withVelocities(Vec3[] velocities) {
        List<Vec3> controls = new ArrayList<>(List.of(points.get(0)));
        List<Double> knots = new ArrayList<>(Collections.nCopies(4, 0.0));
        for (int i = 0; i < spans; i++) {
            Vec3 first = points.get(i).plus(velocities[i].times(length(i) / 3));
            Vec3 second = points.get(i + 1).minus(velocities[i + 1].times(length(i) / 3));
            controls.add(i == 0 ? first : first.minus(second.minus(first).times(length(i - 1) / length(i))));
            knots.add(knots.get(knots.size() - 1) + length(i));
            if (i == spans - 1) {
                controls.addAll(List.of(second, points.get(spans)));
            }
        }
        knots.addAll(Collections.nCopies(3, knots.get(knots.size() - 1)));
        return new Nurbs(controls, 3, knots, List.of());
    }

    private double length(int span) {
        return points.get(span).distanceTo(points.get(span + 1));
    }
}
