package dev.bricard.kernel.enumerate.homotopy;

import java.util.Arrays;

/** Gaussian elimination with row pivoting on a small complex matrix, in buffers that are used again and again. */
final class ComplexLu {
    private final int size;
    private final double[][] re;
    private final double[][] im;

    /** The row of the matrix that each row of the factors came from. */
    private final int[] source;

    private final double[] workRe;
    private final double[] workIm;

    ComplexLu(int size) {
        this.size = size;
        re = new double[size][size];
        im = new double[size][size];
        source = new int[size];
        workRe = new double[size];
        workIm = new double[size];
    }

    void clear() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(re[row], 0);
            Arrays.fill(im[row], 0);
            source[row] = row;
        }
    }

    void add(int row, int column, double real, double imaginary) {
        re[row][column] += real;
        im[row][column] += imaginary;
    }

    /** Factors in place, with reciprocals on the diagonal. A singular matrix gives solutions that are not finite. */
    void factor() {
        for (int k = 0; k < size; k++) {
            raisePivot(k);
            double[] pivotRe = re[k];
            double[] pivotIm = im[k];
            double scale = 1 / (pivotRe[k] * pivotRe[k] + pivotIm[k] * pivotIm[k]);
            pivotRe[k] *= scale;
            pivotIm[k] *= -scale;
            for (int i = k + 1; i < size; i++) {
                double[] rowRe = re[i];
                double[] rowIm = im[i];
                if (rowRe[k] == 0 && rowIm[k] == 0) {
                    continue;
                }
                double a = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
                double b = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
                rowRe[k] = a;
                rowIm[k] = b;
                for (int j = k + 1; j < size; j++) {
                    double c = pivotRe[j];
                    double d = pivotIm[j];
                    rowRe[j] -= a * c - b * d;
                    rowIm[j] -= a * d + b * c;
                }
            }
        }
    }

    private void raisePivot(int k) {
        int best = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            double magnitude = Math.abs(re[i][k]) + Math.abs(im[i][k]);
            if (magnitude > largest) {
                largest = magnitude;
                best = i;
            }
        }
        double[] rowRe = re[best];
        double[] rowIm = im[best];
        int from = source[best];
        re[best] = re[k];
        im[best] = im[k];
        source[best] = source[k];
        re[k] = rowRe;
        im[k] = rowIm;
        source[k] = from;
    }

    /** Replaces the complex vector b with the x for which A x + b = 0. */
    void cancel(double[] vector) {
        for (int i = 0; i < size; i++) {
            workRe[i] = -vector[2 * source[i]];
            workIm[i] = -vector[2 * source[i] + 1];
            subtractKnown(i, 0, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            subtractKnown(i, i + 1, size);
            vector[2 * i] = workRe[i] * re[i][i] - workIm[i] * im[i][i];
            vector[2 * i + 1] = workRe[i] * im[i][i] + workIm[i] * re[i][i];
            workRe[i] = vector[2 * i];
            workIm[i] = vector[2 * i + 1];
        }
    }

    private void subtractKnown(int row, int from, int to) {
        double[] rowRe = re[row];
        double[] rowIm = im[row];
        double a = workRe[row];
        double b = workIm[row];
        for (int j = from; j < to; j++) {
            a -= rowRe[j] * workRe[j] - rowIm[j] * workIm[j];
            b -= rowRe[j] * workIm[j] + rowIm[j] * workRe[j];
        }
        workRe[row] = a;
        workIm[row] = b;
    }
}
