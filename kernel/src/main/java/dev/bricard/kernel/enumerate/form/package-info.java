/**
 * A sketch as polynomial equations, whose real roots are its solutions on every side and with every kind of tangency.
 *
 * <p>{@link dev.bricard.kernel.enumerate.form.Formulation} is the way in. Coordinates are centred and scaled, and a
 * frame takes away the rigid motions that the constraints leave free. A choice of side is an unknown whose square is
 * 1. What a polynomial cannot say, such as that a radius is positive or which way an angle points, is a guard that a
 * root must pass. Constants are intervals that hold the exact values, so a proof about the equations is a proof about
 * the sketch. Whatever has no polynomial form here is named, and no model is made.
 */
@NullMarked
package dev.bricard.kernel.enumerate.form;

import org.jspecify.annotations.NullMarked;
