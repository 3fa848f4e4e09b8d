/**
 * Meshes as binary STL, 3MF and Wavefront OBJ. {@link dev.bricard.kernel.exchange.spatial.MeshFormat} is the way in.
 *
 * <p>Writers round nothing: a file holds exactly the coordinates with which its mesh was checked, and the same mesh always
 * gives the same bytes.
 */
@NullMarked
package dev.bricard.kernel.exchange.spatial;

import org.jspecify.annotations.NullMarked;
