/**
 * The closed regions of a solved sketch, and polygons on a promised side of their curves.
 *
 * <p>{@link dev.bricard.kernel.profile.Drawing} reads the curves of a sketch, leaving out construction geometry, and
 * {@link dev.bricard.kernel.profile.Profile} finds their regions. Ends that lie within a hundred-millionth of the
 * drawing's size are one joint, since a solver brings them no closer than that needs. An outline is sound if exactly two
 * ends meet at each of its joints and it comes that close to no other outline, nor to itself. Sound outlines nest, and
 * are filled even-odd. Any other is reported as a {@link dev.bricard.kernel.profile.Fault}.
 *
 * <p>Every curve is cut into rational Bézier pieces, and each piece lies in the convex hull of its control points. That
 * one fact finds crossings, locates points, and keeps polygons on their side.
 */
@NullMarked
package dev.bricard.kernel.profile;

import org.jspecify.annotations.NullMarked;
