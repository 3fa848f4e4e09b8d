/**
 * Polynomials over the complex numbers, and the dense linear algebra that goes with them.
 *
 * <p>Everything here is floating point, and serves to find roots, never to prove them. Numbers are taken to be scaled
 * to about 1. A complex vector is a {@code double[]} of real and imaginary parts in turn.
 */
@NullMarked
package dev.bricard.kernel.enumerate.algebra;

import org.jspecify.annotations.NullMarked;
