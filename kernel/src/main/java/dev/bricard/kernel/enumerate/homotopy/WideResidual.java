package dev.bricard.kernel.enumerate.homotopy;

import java.util.Arrays;

/**
 * The values of a homotopy in double-double arithmetic. At a far root they are small differences of huge terms, and in
 * plain doubles Newton's method would only follow their rounding errors.
 */
final class WideResidual {
    private final Homotopy homotopy;

    /** Four numbers for each slot: the high and low halves of its real part, then of its imaginary part. */
    private final double[] slots;

    private final double[] sums;
    private final double[] weight = new double[4];

    WideResidual(Homotopy homotopy) {
        this.homotopy = homotopy;
        slots = new double[4 * homotopy.slots()];
        sums = new double[4 * homotopy.size];
        slots[0] = 1;
    }

    void evaluate(double[] point, double time, double[] values) {
        for (int i = 0; i < point.length; i++) {
            slots[4 + 2 * i] = point[i];
        }
        slots[4 * (homotopy.size + 1)] = time;
        Arrays.fill(slots, 4 * homotopy.firstProduct, slots.length, 0);
        for (int slot = homotopy.firstProduct; slot < homotopy.slots(); slot++) {
            addProduct(slots, 4 * slot, slots, 4 * homotopy.left[slot], 4 * homotopy.right[slot]);
        }
        Homotopy.Terms terms = homotopy.values;
        Arrays.fill(sums, 0);
        for (int i = 0; i < terms.slot.length; i++) {
            weight[0] = terms.re[i];
            weight[2] = terms.im[i];
            addProduct(sums, 4 * terms.row[i], weight, 0, 4 * terms.slot[i]);
        }
        Arrays.setAll(values, i -> sums[2 * i] + sums[2 * i + 1]);
    }

    private void addProduct(double[] sum, int at, double[] factor, int from, int slot) {
        addReal(sum, at, factor[from], factor[from + 1], slot);
        addReal(sum, at, -factor[from + 2], -factor[from + 3], slot + 2);
        addReal(sum, at + 2, factor[from], factor[from + 1], slot + 2);
        addReal(sum, at + 2, factor[from + 2], factor[from + 3], slot);
    }

    /** Adds a product, and keeps the rounding errors of the product and of the sum in the low half. */
    private void addReal(double[] sum, int at, double high, double low, int other) {
        double product = high * slots[other];
        double error = Math.fma(high, slots[other], -product) + high * slots[other + 1] + low * slots[other];
        double total = sum[at] + product;
        double taken = total - sum[at];
        sum[at + 1] += error + ((sum[at] - (total - taken)) + (product - taken));
        sum[at] = total;
    }
}
