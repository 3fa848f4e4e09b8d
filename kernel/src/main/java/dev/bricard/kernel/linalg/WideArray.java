package dev.bricard.kernel.linalg;

/** An array of double-double numbers: each is a high part plus a low part, about 32 digits in all. */
final class WideArray {
    private final double[] high;
    private final double[] low;

    /** Keeps its high parts in the given array. */
    WideArray(double[] high) {
        this.high = high;
        low = new double[high.length];
    }

    double high(int index) {
        return high[index];
    }

    double low(int index) {
        return low[index];
    }

    void set(int index, double big, double small) {
        high[index] = big + small;
        low[index] = small - (high[index] - big);
    }

    /** Adds (a + aLow)(b + bLow) to an element. */
    void addProduct(int index, double a, double aLow, double b, double bLow) {
        double product = a * b;
        double productError = Math.fma(a, b, -product) + a * bLow + aLow * b;
        double sum = high[index] + product;
        double share = sum - high[index];
        double sumError = (high[index] - (sum - share)) + (product - share);
        set(index, sum, sumError + low[index] + productError);
    }

    /** Sets an element to (a + aLow) / (b + bLow). */
    void setQuotient(int index, double a, double aLow, double b, double bLow) {
        double quotient = a / b;
        set(index, quotient, (Math.fma(-quotient, b, a) + aLow - quotient * bLow) / b);
    }
}
