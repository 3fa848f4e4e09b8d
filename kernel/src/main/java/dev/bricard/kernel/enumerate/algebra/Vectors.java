package dev.bricard.kernel.enumerate.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Arithmetic on real vectors, and on complex ones as far as they can be treated as real ones of twice the length. */
public final class Vectors {
    private Vectors() {}

    /** The largest entry in absolute value, or NaN if there is one. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds a multiple of {@code step} to {@code vector}, in place. */
    public static void add(double[] vector, double factor, double[] step) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * step[i];
        }
    }

    public static double[] plus(double[] vector, double factor, double[] step) {
        double[] sum = vector.clone();
        add(sum, factor, step);
        return sum;
    }

    public static double[] times(double[] vector, double factor) {
        return plus(new double[vector.length], factor, vector);
    }

    /** The largest difference between two entries in the same place. */
    public static double gap(double[] a, double[] b) {
        return largest(plus(a, -1, b));
    }

    /** Entries drawn from a normal distribution. */
    public static double[] random(int length, double deviation, SplittableRandom random) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> deviation * random.nextGaussian());
        return vector;
    }

    /** A complex vector none of whose entries is known. */
    public static double[] unknown(int size) {
        double[] real = new double[size];
        Arrays.fill(real, Double.NaN);
        return toComplex(real);
    }

    public static boolean isReal(double[] complex) {
        return IntStream.range(0, complex.length / 2).allMatch(i -> complex[2 * i + 1] == 0);
    }

    public static double[] toComplex(double[] real) {
        double[] complex = new double[2 * real.length];
        Arrays.setAll(complex, i -> i % 2 == 0 ? real[i / 2] : 0);
        return complex;
    }

    public static double[] realPart(double[] complex) {
        double[] real = new double[complex.length / 2];
        Arrays.setAll(real, i -> complex[2 * i]);
        return real;
    }
}
