/**
 * The boundary of a solid as triangles, carved from tetrahedra. {@link dev.bricard.kernel.mesh.carve.Carving} is the way in.
 *
 * <p>The boxes of a subdivision are filled with tetrahedra that meet face to face. Each surface in turn splits the edges
 * whose ends lie on its two sides, at the place where it crosses them, and the tetrahedra that the formula then rules out
 * are dropped. Splitting an edge leaves a triangulation a triangulation, so the boundary of what stays is closed, oriented
 * and free of crossings whatever the surfaces answer. Where two surfaces meet there is an edge, and a wall between two
 * surfaces is kept however thin it is.
 *
 * <p>Where the solid touches itself along an edge or at a point, a thin neighbourhood of that place is carved away too,
 * which makes the boundary a manifold.
 */
@NullMarked
package dev.bricard.kernel.mesh.carve;

import org.jspecify.annotations.NullMarked;
