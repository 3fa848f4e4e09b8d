/**
 * Flat geometry as SVG, DXF and GeoJSON, for machines and other programs.
 *
 * <p>{@link dev.bricard.kernel.exchange.planar.PlanarWriter} is the way in. A rounded region is written as the exact
 * decimals of its grid points, so its promise holds for the file itself. Curves stay curves wherever the format has
 * them. The unit is recorded in the file, and never scales a number. Text is handed over piece by piece, so a file is
 * never held whole.
 */
@NullMarked
package dev.bricard.kernel.exchange.planar;

import org.jspecify.annotations.NullMarked;
