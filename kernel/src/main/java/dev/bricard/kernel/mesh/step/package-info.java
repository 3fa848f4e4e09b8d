/**
 * Meshes in steps that are proved to lie inside a solid, or to contain it. {@link dev.bricard.kernel.mesh.step.Steps} is
 * the way in.
 *
 * <p>An inner mesh bounds the cubes of the grid that are proved to be inside, and an outer mesh those that are not proved
 * to be outside. The proof is for the coordinates as the file holds them. A face of the solid that lies on the grid is
 * met exactly. Where cubes touch only along an edge or at a corner, others are given up or added until the boundary is a
 * manifold.
 */
@NullMarked
package dev.bricard.kernel.mesh.step;

import org.jspecify.annotations.NullMarked;
