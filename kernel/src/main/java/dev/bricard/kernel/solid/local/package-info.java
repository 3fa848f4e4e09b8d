/**
 * What can be proved about a formula within one box.
 *
 * <p>{@link dev.bricard.kernel.solid.local.Narrowing} decides a box, or leaves a smaller formula whose surfaces each lie
 * between two parallel planes. True means that the box lies in the interior of the set, and false that it misses the set.
 * Linear programs in floating point only suggest multipliers and directions; each is then checked with bounds that
 * allow for rounding. The method for hidden variables follows the joins and dominant sets of Tzoumas, Michelucci and
 * Foufou, "Extending constructive solid geometry to projections and parametric objects".
 */
@NullMarked
package dev.bricard.kernel.solid.local;

import org.jspecify.annotations.NullMarked;
