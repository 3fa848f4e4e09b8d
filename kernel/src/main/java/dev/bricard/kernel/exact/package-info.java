/**
 * Predicates and rounded constructions that are right for all finite doubles.
 *
 * <p>Each answer is first tried in floating point beside a bound on its error. Where the bound leaves a doubt, as it
 * also does after an overflow or an underflow, the same formula is evaluated in {@link
 * dev.bricard.kernel.exact.Rational}s. There is no tolerance anywhere. A sign is -1, 0 or 1, and points are ordered
 * by x and then by y.
 *
 * <p>{@link dev.bricard.kernel.exact.Predicates}, {@link dev.bricard.kernel.exact.Crossings} and {@link
 * dev.bricard.kernel.exact.Circumcentres} take plain doubles. {@link dev.bricard.kernel.exact.ExactPoint} and {@link
 * dev.bricard.kernel.exact.Line} carry the same guarantee to points that no double can hold.
 *
 * <p>The methods follow Philippe Guigue, <i>Constructions géométriques à précision fixée</i>, chapters 2 and 3.
 */
@NullMarked
package dev.bricard.kernel.exact;

import org.jspecify.annotations.NullMarked;
