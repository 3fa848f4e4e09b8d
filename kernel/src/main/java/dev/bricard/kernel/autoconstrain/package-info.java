/**
 * Proposes the constraints that a flat drawing seems to mean, and the dimensions that fix the rest.
 *
 * <p>{@link dev.bricard.kernel.autoconstrain.AutoConstraints} is the way in. Kind by kind, {@code Coincidences}, {@code
 * Likenesses} and {@code Contacts} list what nearly holds. {@code Sieve} keeps those whose gradients are independent of
 * all before them, and {@code Snapping} solves for them, so that the next kind is judged on a figure that meets these
 * exactly. {@code Dimensions} then offers far more than are needed, in a draughtsman's order, to the same sieve.
 *
 * <p>A proposal is solved and diagnosed before it is returned: none of its constraints is in a redundant or a
 * conflicting set.
 */
@NullMarked
package dev.bricard.kernel.autoconstrain;

import org.jspecify.annotations.NullMarked;
