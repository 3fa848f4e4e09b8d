package dev.bricard.kernel.constraint;

/** What a dimension's value is. */
public enum Quantity {
    LENGTH,
    AREA,
    ANGLE
}
