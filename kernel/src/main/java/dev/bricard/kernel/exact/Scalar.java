package dev.bricard.kernel.exact;

/** Arithmetic, so that one formula serves both the filter ({@link Estimate}) and the exact answer. */
public interface Scalar<T extends Scalar<T>> {
    T plus(T other);

    T minus(T other);

    T times(T other);

    T over(T other);
}
