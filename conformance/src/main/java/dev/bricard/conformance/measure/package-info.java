/**
 * Measures geometry afresh, by the plainest formulas, so that no answer has to be taken on trust.
 *
 * <p>Input is proto3 JSON, in which an absent number is 0. Nothing here is fast or exact: cases are small, and stay
 * clear of the last digits.
 */
@NullMarked
package dev.bricard.conformance.measure;

import org.jspecify.annotations.NullMarked;
