/**
 * The arrangement of segments, its vertical decomposition, and its snap rounding.
 *
 * <p>{@link dev.bricard.kernel.region.arrangement.Arrangement} is the way in. Segments may be vertical, have no
 * length, overlap, touch, or pass through one point in any number. The sweep meets points by x and then by y, as if
 * the plane were sheared ever so slightly, so a vertical edge runs upwards with its left side "above" it. It takes
 * O((n + k) log n) time for n segments and k crossings, and every decision is exact.
 *
 * <p>The sweep is that of Bentley and Ottmann, <i>Algorithms for reporting and counting geometric intersections</i>.
 * Snap rounding follows Philippe Guigue, <i>Constructions géométriques à précision fixée</i>, section 4.1.2.
 */
@NullMarked
package dev.bricard.kernel.region.arrangement;

import org.jspecify.annotations.NullMarked;
