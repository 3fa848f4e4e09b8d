/**
 * Solids as triangles and polygons. {@link dev.bricard.kernel.mesh.Mesher} makes meshes, and
 * {@link dev.bricard.kernel.mesh.Slicer} makes contours, sections and shadows.
 *
 * <p>Both start from the boxes of {@code cell}. From those, {@code carve} makes a mesh near the surface and {@code step}
 * one on a proven side of it, {@code surface} simplifies, rounds and checks either, and {@code contour} makes polygons.
 *
 * <p>A mesh that is returned is closed, oriented and manifold, and with its coordinates as rounded no triangle is
 * degenerate or meets another except at shared corners and edges. If that cannot be had, the call is refused. The answer
 * is the same for any number of threads.
 */
@NullMarked
package dev.bricard.kernel.mesh;

import org.jspecify.annotations.NullMarked;
