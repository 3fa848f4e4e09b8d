package dev.bricard.kernel.enumerate.algebra;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = of(0);
    public static final Complex ONE = of(1);

    public Complex {
        // Adding zero turns -0.0 into 0.0, so that equal numbers are equal records.
        re += 0.0;
        im += 0.0;
    }

    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    /** One entry of a complex vector. */
    public static Complex read(double[] vector, int index) {
        return new Complex(vector[2 * index], vector[2 * index + 1]);
    }

    public void write(double[] vector, int index) {
        vector[2 * index] = re;
        vector[2 * index + 1] = im;
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex over(Complex other) {
        if (other.im == 0) {
            return new Complex(re / other.re, im / other.re);
        }
        return times(new Complex(other.re, -other.im)).times(1 / (other.re * other.re + other.im * other.im));
    }

    public double abs() {
        return im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
    }

    /** The root whose real part is not negative. */
    public Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }
}
