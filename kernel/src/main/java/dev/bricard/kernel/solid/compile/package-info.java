/**
 * Turns the nodes of a model into a formula.
 *
 * <p>A node is compiled at given coordinates, which are expressions: a transform hands its operand the inverse image of
 * its own. One surface reached by two routes becomes one atom, by exact arithmetic. Projections, sweeps, parametric sets
 * and Minkowski sums bring in hidden variables, unless a closed form is known.
 */
@NullMarked
package dev.bricard.kernel.solid.compile;

import org.jspecify.annotations.NullMarked;
