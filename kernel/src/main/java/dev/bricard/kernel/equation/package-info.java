/**
 * Turns one connected part of a sketch into unknowns and equations, and their values back into a sketch.
 *
 * <p>{@link dev.bricard.kernel.equation.SketchSystem} is the way in. It works about the part's own middle and in its own
 * size, so that neither the host's unit nor the distance from the origin changes an answer. The equations of plain
 * geometry can be redrawn for other coordinates and values, in place of being written again.
 */
@NullMarked
package dev.bricard.kernel.equation;

import org.jspecify.annotations.NullMarked;
