/**
 * Vectors and rotations in space, and least-norm solutions of large sparse systems.
 *
 * <p>{@link dev.bricard.kernel.linalg.LeastNorm} is the way in to the sparse part. It orders the rows once, so its cost
 * does not depend on the order in which they were given, and allocates nothing when it factors and solves again,
 * except to reveal the rank.
 */
@NullMarked
package dev.bricard.kernel.linalg;

import org.jspecify.annotations.NullMarked;
