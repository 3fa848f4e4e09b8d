/**
 * Closed, oriented, manifold surfaces of triangles: making them smaller, rounding them, and checking them.
 *
 * <p>Every edit keeps a surface closed and manifold, and keeps its topology. Edits look only at their own neighbourhood,
 * so they may make distant triangles cross. {@link dev.bricard.kernel.mesh.surface.Inspection} finds all such pairs, with
 * exact predicates, and no surface leaves the kernel that it has not passed.
 */
@NullMarked
package dev.bricard.kernel.mesh.surface;

import org.jspecify.annotations.NullMarked;
