package dev.bricard.kernel.tape;

/** The operations of a formula. */
enum Op {
    CONSTANT,
    /** A slot that the solver moves. */
    UNKNOWN,
    /** A slot that is read but has no derivative. */
    STORED,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    HYPOT,
    ATAN2,
    MAX,
    CALL;

    /** Below this slope five terms of the series are exact in doubles, and far quicker than the library. */
    private static final double SMALL_SLOPE = 0.02;

    /** Undefined for a vector of no length, which has no direction. */
    static double atan2(double y, double x) {
        if (Math.abs(y) < SMALL_SLOPE * x) {
            double slope = y / x;
            double square = slope * slope;
            return slope * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square / 9))));
        }
        return x == 0 && y == 0 ? Double.NaN : Math.atan2(y, x);
    }
}
