/**
 * Whether convex figures meet: triangles and convex polygons against each other, and against points, segments, rays and
 * lines, in the plane and in space.
 *
 * <p>Figures are closed, so touching is meeting. Nothing is constructed: every answer follows from exact orientations
 * of the given points. A polygon may be flat, with all its vertices on one line or at one place.
 *
 * <p>The tests follow Philippe Guigue, <i>Constructions géométriques à précision fixée</i>, chapter 2.
 */
@NullMarked
package dev.bricard.kernel.exact.convex;

import org.jspecify.annotations.NullMarked;
