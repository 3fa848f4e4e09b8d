package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.Arrays;

/** A point of a path with its Taylor series in time. One factoring of the Jacobian serves every order. */
final class Jet {
    static final int ORDER = 5;

    private final Homotopy homotopy;
    private final ComplexLu jacobian;
    private final WideResidual wide;

    /** By order, then by slot. */
    private final double[][] re;

    private final double[][] im;
    private final double[][] series;

    Jet(Homotopy homotopy) {
        this.homotopy = homotopy;
        jacobian = new ComplexLu(homotopy.size);
        wide = new WideResidual(homotopy);
        re = new double[ORDER + 1][homotopy.slots()];
        im = new double[ORDER + 1][homotopy.slots()];
        series = new double[ORDER + 1][2 * homotopy.size];
        re[0][0] = 1;
        re[1][homotopy.size + 1] = 1;
    }

    /**
     * Takes one step of Newton's method, in place.
     *
     * @param isWide whether to compute the residual with twice the digits
     * @return the length of the step, relative to the point
     */
    double correct(double[] point, double time, boolean isWide) {
        moveTo(point, time);
        Homotopy.Terms slopes = homotopy.jacobian;
        jacobian.clear();
        for (int i = 0; i < slopes.slot.length; i++) {
            double a = re[0][slopes.slot[i]];
            double b = im[0][slopes.slot[i]];
            jacobian.add(
                    slopes.row[i],
                    slopes.column[i],
                    slopes.re[i] * a - slopes.im[i] * b,
                    slopes.re[i] * b + slopes.im[i] * a);
        }
        jacobian.factor();
        double[] step = series[0];
        if (isWide) {
            wide.evaluate(point, time, step);
        } else {
            sum(0, step);
        }
        jacobian.cancel(step);
        Vectors.add(point, 1, step);
        return Vectors.norm(step) / Math.max(1, Vectors.norm(point));
    }

    /** Computes the series at a point that was just corrected, whose Jacobian is still factored. */
    void expand(double[] point, double time) {
        moveTo(point, time);
        for (int order = 1; order <= ORDER; order++) {
            // With this order of the unknowns at 0, what is left of the equations is what it has to cancel.
            Arrays.fill(series[order], 0);
            fill(order, series[order]);
            sum(order, series[order]);
            jacobian.cancel(series[order]);
            if (order < ORDER) {
                fill(order, series[order]);
            }
        }
    }

    /** A Taylor coefficient of order 1 or more. The array is reused. */
    double[] coefficient(int order) {
        return series[order];
    }

    /** An estimate of the distance in time to the nearest singularity. */
    double radius() {
        double last = Vectors.norm(series[ORDER]);
        return last == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(Vectors.norm(series[ORDER - 2]) / last);
    }

    /** Sums the series, with a geometric tail: a Padé approximant whose one pole all the unknowns share. */
    double[] predict(double[] point, double step) {
        double[] last = series[ORDER];
        double[] before = series[ORDER - 1];
        double cross = 0;
        for (int i = 0; i < last.length; i += 2) {
            cross += before[i] * last[i + 1] - before[i + 1] * last[i];
        }
        double scale = step / Math.max(Vectors.dot(before, before), Double.MIN_NORMAL);
        Complex ratio = new Complex(Vectors.dot(before, last), cross).times(scale);
        Complex tail = ratio.abs() < 0.9 ? Complex.ONE.over(Complex.ONE.minus(ratio)) : Complex.ONE;
        double[] sum = new double[point.length];
        for (int i = 0; i < homotopy.size; i++) {
            Complex.read(last, i).times(tail).write(sum, i);
        }
        for (int order = ORDER - 1; order >= 0; order--) {
            double[] next = order == 0 ? point : series[order];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = next[i] + step * sum[i];
            }
        }
        return sum;
    }

    private void moveTo(double[] point, double time) {
        re[0][homotopy.size + 1] = time;
        fill(0, point);
    }

    /** Sets one order of the unknowns, and with it that order of every product. */
    private void fill(int order, double[] unknowns) {
        double[] outRe = re[order];
        double[] outIm = im[order];
        for (int i = 0; i < homotopy.size; i++) {
            outRe[i + 1] = unknowns[2 * i];
            outIm[i + 1] = unknowns[2 * i + 1];
        }
        for (int slot = homotopy.firstProduct; slot < outRe.length; slot++) {
            int left = homotopy.left[slot];
            int right = homotopy.right[slot];
            double a = 0;
            double b = 0;
            for (int k = 0; k <= order; k++) {
                double c = re[order - k][right];
                double d = im[order - k][right];
                a += re[k][left] * c - im[k][left] * d;
                b += re[k][left] * d + im[k][left] * c;
            }
            outRe[slot] = a;
            outIm[slot] = b;
        }
    }

    private void sum(int order, double[] values) {
        Homotopy.Terms terms = homotopy.values;
        Arrays.fill(values, 0);
        for (int i = 0; i < terms.slot.length; i++) {
            double a = re[order][terms.slot[i]];
            double b = im[order][terms.slot[i]];
            values[2 * terms.row[i]] += terms.re[i] * a - terms.im[i] * b;
            values[2 * terms.row[i] + 1] += terms.re[i] * b + terms.im[i] * a;
        }
    }
}
