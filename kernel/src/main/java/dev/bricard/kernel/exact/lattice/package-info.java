/**
 * The grid point nearest to the corner of a convex set, among those that the set holds.
 *
 * <p>{@link dev.bricard.kernel.exact.lattice.NearestGridPoint} is the way in. Sets are closed, distances are Euclidean
 * and exact, and of two points equally near the one with the greater x, then y, is taken. The work grows with the
 * logarithm of the distance, however thin the set.
 *
 * <p>Sectors follow Philippe Guigue, <i>Constructions géométriques à précision fixée</i>, section 3.6. Polygons use
 * the flatness of convex sets without grid points, in place of the discrete hulls of its section 3.7. A narrow
 * one is searched column by column.
 */
@NullMarked
package dev.bricard.kernel.exact.lattice;

import org.jspecify.annotations.NullMarked;
