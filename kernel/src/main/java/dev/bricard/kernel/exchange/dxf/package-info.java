/**
 * DXF files as sketches.
 *
 * <p>{@link dev.bricard.kernel.exchange.dxf.DxfImport} is the way in. It reads text and binary DXF from R12 on, expands
 * block references, and draws model space as seen from above. Curves keep their true shape under any placement: a
 * circle that is stretched or tilted becomes an ellipse. No constraint is made, and only the edges of one polyline share
 * their points.
 *
 * <p>Whatever is drawn in the file and is not in the sketch is counted in an {@link
 * dev.bricard.kernel.exchange.dxf.Omission}. A file whose own structure is broken is refused, with the line at fault.
 */
@NullMarked
package dev.bricard.kernel.exchange.dxf;

import org.jspecify.annotations.NullMarked;
