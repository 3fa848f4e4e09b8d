package dev.bricard.kernel.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Centres of circles and spheres through given points, with each coordinate rounded as if it were known exactly. */
public final class Circumcentres {
    private Circumcentres() {}

    /** Empty if the points lie on one line. Refuses a centre beyond the grid's limit. */
    public static Optional<GridPoint> of(Point2 a, Point2 b, Point2 c, Grid grid, Rounding rounding) {
        return round(circle(a, b, c, grid::estimateInSteps), () -> circle(a, b, c, grid::inSteps), grid, rounding)
                .map(centre -> new GridPoint(centre[0], centre[1]));
    }

    /** Empty if the points lie in one plane. Refuses a centre beyond the grid's limit. */
    public static Optional<GridPoint3> of(Point3 a, Point3 b, Point3 c, Point3 d, Grid grid, Rounding rounding) {
        return round(sphere(a, b, c, d, grid::estimateInSteps), () -> sphere(a, b, c, d, grid::inSteps), grid, rounding)
                .map(centre -> new GridPoint3(centre[0], centre[1], centre[2]));
    }

    /** The point {@code corner + offset / (2 determinant)}, with its division still to be done. */
    private record Centre<T extends Scalar<T>>(List<T> corner, List<T> offset, T determinant) {
        T coordinate(int axis) {
            return corner.get(axis).plus(offset.get(axis).over(determinant.plus(determinant)));
        }

        IntStream axes() {
            return IntStream.range(0, corner.size());
        }
    }

    private static <T extends Scalar<T>> Centre<T> circle(Point2 a, Point2 b, Point2 c, DoubleFunction<T> number) {
        Vector2<T> corner = Vector2.of(a, number);
        Vector2<T> u = Vector2.of(b, number).minus(corner);
        Vector2<T> v = Vector2.of(c, number).minus(corner);
        T x = v.y().times(u.dot(u)).minus(u.y().times(v.dot(v)));
        T y = u.x().times(v.dot(v)).minus(v.x().times(u.dot(u)));
        return new Centre<>(List.of(corner.x(), corner.y()), List.of(x, y), u.cross(v));
    }

    private static <T extends Scalar<T>> Centre<T> sphere(
            Point3 a, Point3 b, Point3 c, Point3 d, DoubleFunction<T> number) {
        Vector3<T> corner = Vector3.of(a, number);
        Vector3<T> u = Vector3.of(b, number).minus(corner);
        Vector3<T> v = Vector3.of(c, number).minus(corner);
        Vector3<T> w = Vector3.of(d, number).minus(corner);
        Vector3<T> offset = v.cross(w)
                .times(u.dot(u))
                .plus(w.cross(u).times(v.dot(v)))
                .plus(u.cross(v).times(w.dot(w)));
        return new Centre<>(
                corner.coordinates(), offset.coordinates(), u.cross(v).dot(w));
    }

    private static Optional<long[]> round(
            Centre<Estimate> estimate, Supplier<Centre<Rational>> fallback, Grid grid, Rounding rounding) {
        long[] likely = estimate.axes()
                .mapToObj(estimate::coordinate)
                .mapToLong(coordinate -> rounding.certain(coordinate.value(), coordinate.error()))
                .toArray();
        if (Arrays.stream(likely).noneMatch(coordinate -> coordinate == Rounding.IN_DOUBT)) {
            return Optional.of(likely);
        }
        Centre<Rational> exact = fallback.get();
        if (exact.determinant.signum() == 0) {
            return Optional.empty();
        }
        return Optional.of(exact.axes()
                .mapToLong(axis -> grid.round(exact.coordinate(axis), rounding, "The circumcentre"))
                .toArray());
    }
}
