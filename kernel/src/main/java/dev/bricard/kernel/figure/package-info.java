/**
 * Geometry as formulas: each entity as a constraint sees it, and the equations that constraints add up to.
 *
 * <p>Points, lines, circles, bends, planes and spheres are all a {@link dev.bricard.kernel.figure.LieSphere}, after
 * Christian Arber and Frédéric Jean, "La mécanique des Sphères de Lie: un futur pour la CAO?". Every
 * {@link dev.bricard.kernel.figure.Boundary} has a positive side: the left of a curve, the inside of a closed one, the
 * front of a plane. Lengths are in units in which the sketch is about 1 across.
 */
@NullMarked
package dev.bricard.kernel.figure;

import org.jspecify.annotations.NullMarked;
