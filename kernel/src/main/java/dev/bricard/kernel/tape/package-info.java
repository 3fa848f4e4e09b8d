/**
 * Formulas that are written once and then give values and exact gradients.
 *
 * <p>A {@link dev.bricard.kernel.tape.Scalar} is a formula in the slots of a {@link dev.bricard.kernel.tape.State}, and
 * knows its value in the drawing in which it was built. A {@link dev.bricard.kernel.tape.Tape} flattens many of them for the solver's loop.
 * Constants fold as formulas are built, so code written for space costs nothing extra in the plane. A formula that is
 * undefined gives NaN. The formulas of one state belong to one thread at a time.
 */
@NullMarked
package dev.bricard.kernel.tape;

import org.jspecify.annotations.NullMarked;
