package dev.bricard.kernel.tape;

import java.util.stream.IntStream;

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

    private static final int PARTS = 32;

    /** The arctangents of 0, 1 / PARTS, and so on to 1. */
    private static final double[] ANGLES = IntStream.rangeClosed(0, PARTS)
            .mapToDouble(part -> StrictMath.atan((double) part / PARTS))
            .toArray();

    /** Within a few units in the last place, and far quicker than the library. A vector of no length has no direction. */
    static double atan2(double y, double x) {
        boolean isSteep = Math.abs(y) > Math.abs(x);
        double slope = isSteep ? Math.abs(x / y) : Math.abs(y / x);
        int part = (int) (slope * PARTS + 0.5);
        double near = (double) part / PARTS;
        // What is left is so small that five terms of the series are exact in doubles.
        double rest = part == 0 ? slope : (slope - near) / (1 + slope * near);
        double square = rest * rest;
        double angle = ANGLES[part]
                + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9)))));
        angle = isSteep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }
}
