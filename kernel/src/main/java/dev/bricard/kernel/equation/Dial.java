package dev.bricard.kernel.equation;

import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.tape.Scalar;

/**
 * A number that expressions read, on its way from a former value. It is an unknown, and its row takes it to the new one.
 *
 * @param value in the host's units
 */
public record Dial(String name, Scalar value, Row row) {}
