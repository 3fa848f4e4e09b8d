package dev.bricard.kernel.exact;

import java.util.function.DoubleFunction;

/** A point or a direction of the plane, in either arithmetic. */
public record Vector2<T extends Scalar<T>>(T x, T y) {
    public static Vector2<Rational> exactly(double x, double y) {
        return new Vector2<>(Rational.of(x), Rational.of(y));
    }

    public static Vector2<Rational> exactly(Point2 point) {
        return exactly(point.x(), point.y());
    }

    static <T extends Scalar<T>> Vector2<T> of(Point2 point, DoubleFunction<T> number) {
        return new Vector2<>(number.apply(point.x()), number.apply(point.y()));
    }

    /** Where the line through {@code p} along {@code u} meets the line through {@code q} along {@code v}. */
    public static <T extends Scalar<T>> Vector2<T> crossing(Vector2<T> p, Vector2<T> u, Vector2<T> q, Vector2<T> v) {
        return p.plus(u.times(q.minus(p).cross(v).over(u.cross(v))));
    }

    public Vector2<T> plus(Vector2<T> other) {
        return new Vector2<>(x.plus(other.x), y.plus(other.y));
    }

    public Vector2<T> minus(Vector2<T> other) {
        return new Vector2<>(x.minus(other.x), y.minus(other.y));
    }

    public Vector2<T> times(T factor) {
        return new Vector2<>(x.times(factor), y.times(factor));
    }

    public T dot(Vector2<T> other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    public T cross(Vector2<T> other) {
        return x.times(other.y).minus(y.times(other.x));
    }
}
