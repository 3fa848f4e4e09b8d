/**
 * Booleans of polygonal regions, rounded to a grid with a promise.
 *
 * <p>{@link dev.bricard.kernel.region.ExactRegion} is the way in, and {@link dev.bricard.kernel.region.Cascade} chains
 * operations. Rings may have any finite coordinates within the grid's limit, and may touch, cross or overlap. The exact
 * region is the closure of its interior. Every rounded region is valid as OGC simple features, and keeps the promise of
 * its {@link dev.bricard.kernel.region.RoundingMode}. There is no tolerance anywhere.
 *
 * <p>The method and the bounds on the count of vertices are those of Philippe Guigue, <i>Constructions géométriques à
 * précision fixée</i>, chapter 4.
 */
@NullMarked
package dev.bricard.kernel.region;

import org.jspecify.annotations.NullMarked;
