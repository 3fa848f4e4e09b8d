/**
 * Proofs that a floating-point root is near a true one.
 *
 * <p>Nothing here searches, and nothing that the search computed is trusted: a proof uses the model's formulas as they
 * were written, in intervals that round outward.
 */
@NullMarked
package dev.bricard.kernel.enumerate.proof;

import org.jspecify.annotations.NullMarked;
