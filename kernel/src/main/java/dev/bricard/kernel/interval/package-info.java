/**
 * Interval arithmetic whose results are proofs.
 *
 * <p>Every result contains the exact value for every choice of real numbers from the operands. Java has no rounding
 * modes, so each bound is moved outward by the error that {@link java.lang.Math} documents, and then clamped to the
 * function's range. A zero that is exact stays zero. Where a function is undefined on part of an operand, the result
 * covers the rest; where it is undefined on all of it, the result is empty.
 */
@NullMarked
package dev.bricard.kernel.interval;

import org.jspecify.annotations.NullMarked;
