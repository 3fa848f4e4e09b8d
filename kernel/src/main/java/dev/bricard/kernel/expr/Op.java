package dev.bricard.kernel.expr;

import java.util.Locale;

/** What a node of an expression does. */
public enum Op {
    CONSTANT(0),
    PI(0),
    VARIABLE(0),
    NEGATE(1),
    SQUARE(1),
    SQRT(1),
    ABS(1),
    SIN(1),
    COS(1),
    TAN(1),
    EXP(1),
    LOG(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    /** The second operand is a whole constant, so the base may be negative. */
    WHOLE_POWER(2),
    POWER(2),
    MIN(2),
    MAX(2),
    ATAN2(2);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    int arity() {
        return arity;
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
