package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.Arrays;

/** A point of a path with its Taylor series in time. One factoring of the Jacobian serves every order. */
final class Jet {
    static final int ORDER = 5;
    private static final int STRIDE = 2 * (ORDER + 1);

    private final Homotopy homotopy;
    private final ComplexLu jacobian;
    private final WideResidual wide;

    /** For each slot, the real and imaginary part of each order. */
    private final double[] slots;

    private final double[] change;
    private final double[][] series;

    Jet(Homotopy homotopy) {
        this.homotopy = homotopy;
        jacobian = new ComplexLu(homotopy.size);
        wide = new WideResidual(homotopy);
        slots = new double[STRIDE * homotopy.slots()];
        change = new double[2 * homotopy.slots()];
        series = new double[ORDER + 1][2 * homotopy.size];
        slots[0] = 1;
        slots[STRIDE * (homotopy.size + 1) + 2] = 1;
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
            double a = slots[STRIDE * slopes.slot[i]];
            double b = slots[STRIDE * slopes.slot[i] + 1];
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

    /** About how many times as far as the constants the root that was just corrected would move. */
    double sensitivity() {
        double[] push = series[0];
        Arrays.setAll(push, i -> Math.sin(1.0 + i * (i + 1.0)));
        jacobian.cancel(push);
        return Vectors.largest(push);
    }

    /** Computes the series at a point that was just corrected, whose Jacobian is still factored. */
    void expand(double[] point, double time) {
        moveTo(point, time);
        for (int order = 1; order <= ORDER; order++) {
            // With this order of the unknowns at 0, what is left of the equations is what it has to cancel.
            Arrays.fill(series[order], 0);
            set(order, series[order]);
            multiply(order);
            sum(order, series[order]);
            jacobian.cancel(series[order]);
            if (order < ORDER) {
                amend(order, series[order]);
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
        int clock = homotopy.size + 1;
        slots[STRIDE * clock] = time;
        set(0, point);
        for (int slot = homotopy.firstProduct; slot < homotopy.slots(); slot++) {
            int left = STRIDE * homotopy.left[slot];
            int right = STRIDE * homotopy.right[slot];
            slots[STRIDE * slot] = slots[left] * slots[right] - slots[left + 1] * slots[right + 1];
            slots[STRIDE * slot + 1] = slots[left] * slots[right + 1] + slots[left + 1] * slots[right];
        }
    }

    private void set(int order, double[] unknowns) {
        for (int i = 0; i < homotopy.size; i++) {
            slots[STRIDE * (i + 1) + 2 * order] = unknowns[2 * i];
            slots[STRIDE * (i + 1) + 2 * order + 1] = unknowns[2 * i + 1];
        }
    }

    /** Works out one order of every product. The unknowns have that order already, and the products all before it. */
    private void multiply(int order) {
        int clock = STRIDE * (homotopy.size + 1);
        double time = slots[clock];
        for (int slot = homotopy.firstProduct; slot < homotopy.slots(); slot++) {
            int left = STRIDE * homotopy.left[slot];
            int right = STRIDE * homotopy.right[slot] + 2 * order;
            double a = 0;
            double b = 0;
            if (left == clock) {
                a = time * slots[right] + slots[right - 2];
                b = time * slots[right + 1] + slots[right - 1];
            } else {
                for (int k = 0; k <= 2 * order; k += 2) {
                    a += slots[left + k] * slots[right - k] - slots[left + k + 1] * slots[right - k + 1];
                    b += slots[left + k] * slots[right - k + 1] + slots[left + k + 1] * slots[right - k];
                }
            }
            slots[STRIDE * slot + 2 * order] = a;
            slots[STRIDE * slot + 2 * order + 1] = b;
        }
    }

    /** Adds to one order of every product what that order of the unknowns brings, which is linear in them. */
    private void amend(int order, double[] unknowns) {
        set(order, unknowns);
        System.arraycopy(unknowns, 0, change, 2, unknowns.length);
        for (int slot = homotopy.firstProduct; slot < homotopy.slots(); slot++) {
            int left = homotopy.left[slot];
            int right = homotopy.right[slot];
            double a = slots[STRIDE * left];
            double b = slots[STRIDE * left + 1];
            double c = slots[STRIDE * right];
            double d = slots[STRIDE * right + 1];
            change[2 * slot] =
                    a * change[2 * right] - b * change[2 * right + 1] + c * change[2 * left] - d * change[2 * left + 1];
            change[2 * slot + 1] =
                    a * change[2 * right + 1] + b * change[2 * right] + c * change[2 * left + 1] + d * change[2 * left];
            slots[STRIDE * slot + 2 * order] += change[2 * slot];
            slots[STRIDE * slot + 2 * order + 1] += change[2 * slot + 1];
        }
    }

    private void sum(int order, double[] values) {
        Homotopy.Terms terms = homotopy.values;
        int i = 0;
        for (int row = 0; row < homotopy.size; row++) {
            double re = 0;
            double im = 0;
            for (; i < terms.slot.length && terms.row[i] == row; i++) {
                double a = slots[STRIDE * terms.slot[i] + 2 * order];
                double b = slots[STRIDE * terms.slot[i] + 2 * order + 1];
                re += terms.re[i] * a - terms.im[i] * b;
                im += terms.re[i] * b + terms.im[i] * a;
            }
            values[2 * row] = re;
            values[2 * row + 1] = im;
        }
    }
}
