/**
 * A set of the plane as polygons on a grid. {@link dev.bricard.kernel.mesh.contour.Contour} is the way in.
 *
 * <p>In each box of a subdivision, a straight edge is taken exactly and a curve is replaced by one of the two lines that
 * are proved to hold it: the one on the promised side, or their middle. The union of the pieces is exact, and is rounded
 * as any region is. So containment always holds. Where the boundary is regular the lines are within a tolerance of it,
 * and so are the promises of the rounding about distance.
 */
@NullMarked
package dev.bricard.kernel.mesh.contour;

import org.jspecify.annotations.NullMarked;
