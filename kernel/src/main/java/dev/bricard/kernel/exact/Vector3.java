package dev.bricard.kernel.exact;

import java.util.List;
import java.util.function.DoubleFunction;

/** A point or a direction of space, in either arithmetic. */
record Vector3<T extends Scalar<T>>(T x, T y, T z) {
    static <T extends Scalar<T>> Vector3<T> of(Point3 point, DoubleFunction<T> number) {
        return new Vector3<>(number.apply(point.x()), number.apply(point.y()), number.apply(point.z()));
    }

    Vector3<T> plus(Vector3<T> other) {
        return new Vector3<>(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    Vector3<T> minus(Vector3<T> other) {
        return new Vector3<>(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    Vector3<T> times(T factor) {
        return new Vector3<>(x.times(factor), y.times(factor), z.times(factor));
    }

    List<T> coordinates() {
        return List.of(x, y, z);
    }

    T dot(Vector3<T> other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    Vector3<T> cross(Vector3<T> other) {
        return new Vector3<>(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }
}
