/**
 * Cuts space into boxes until, in each, every surface of a set lies between two parallel planes that are close together.
 *
 * <p>A box is halved only along an axis in which a surface bends, so a flat face costs nothing and a straight wall no more
 * than its outline. Corners are whole numbers on a {@link dev.bricard.kernel.mesh.cell.Lattice}, which makes adjacency
 * exact. What is proved of a box comes from {@link dev.bricard.kernel.solid.local.Narrowing}.
 */
@NullMarked
package dev.bricard.kernel.mesh.cell;

import org.jspecify.annotations.NullMarked;
