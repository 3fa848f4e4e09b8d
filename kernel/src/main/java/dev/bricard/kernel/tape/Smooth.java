package dev.bricard.kernel.tape;

/** A function of one number that a formula can call. */
public interface Smooth {
    double value(double x);

    double slope(double x);
}
