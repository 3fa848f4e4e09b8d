/**
 * A set written out as systems of equations and inequalities, for a solver of the host's own.
 *
 * <p>The method is that of Tzoumas, Michelucci and Foufou, "Extending constructive solid geometry to projections and
 * parametric objects": the disjunctive normal form, then dominant sets for intersections, and joins and Jacobian minors
 * for projections. Every solution of a system is a point of the set or its boundary, and every point of the set within
 * the bounds solves some system. Hidden variables under a complement have no such form, and are refused.
 */
@NullMarked
package dev.bricard.kernel.solid.equations;

import org.jspecify.annotations.NullMarked;
