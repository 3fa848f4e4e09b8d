package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place, a line, a plane or all of space.
 *
 * @param axes orthonormal directions within it
 */
record Span(Vec3 origin, List<Vec3> axes) {
    /** In a figure of size 1, a distance below this is rounding error. */
    static final double TOLERANCE = 1e-9;

    /** The span of some points of a figure, or if that exceeds a rank, the span of those that lie farthest apart. */
    static Span of(Vec3[] figure, PointSet points, int mostRank) {
        Span span = new Span(figure[points.first()], new ArrayList<>(mostRank));
        while (span.rank() < mostRank) {
            Vec3 farthest = span.farthest(figure, points);
            if (farthest.norm() <= TOLERANCE) {
                break;
            }
            span.axes.add(span.across(farthest.unit()).unit());
        }
        return span;
    }

    /** About how far the points must move for a flat to hold. */
    static double gap(Vec3[] figure, Flat flat) {
        return of(figure, flat.points(), flat.rank())
                .farthest(figure, flat.points())
                .norm();
    }

    int rank() {
        return axes.size();
    }

    /** The way from the span to a place. */
    Vec3 offsetOf(Vec3 place) {
        return across(place.minus(origin));
    }

    boolean contains(Vec3 place) {
        return offsetOf(place).norm() <= TOLERANCE;
    }

    /** Orthonormal directions out of the span, in a space of 2 or 3 dimensions. */
    List<Vec3> normals(int dimension) {
        Span grown = new Span(origin, new ArrayList<>(axes));
        while (grown.rank() < dimension) {
            grown.axes.add(Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                    .limit(dimension)
                    .map(grown::across)
                    .max(Comparator.comparingDouble(Vec3::norm))
                    .orElseThrow()
                    .unit());
        }
        return grown.axes.subList(rank(), dimension);
    }

    /** What remains of a direction without its parts along the axes. */
    Vec3 across(Vec3 direction) {
        Vec3 rest = direction;
        for (Vec3 axis : axes) {
            rest = rest.across(axis);
        }
        return rest;
    }

    private Vec3 farthest(Vec3[] figure, PointSet points) {
        Vec3 farthest = Vec3.ZERO;
        for (int point = points.first(); point >= 0; point = points.after(point)) {
            Vec3 offset = offsetOf(figure[point]);
            farthest = offset.dot(offset) > farthest.dot(farthest) ? offset : farthest;
        }
        return farthest;
    }
}
