/**
 * A sketch as a host states it: immutable entities and constraints that refer to each other by id.
 *
 * <p>Coordinates are the drawing. They tell the solver where to start, and which side of each constraint is meant.
 * Entities and constraints have separate sets of ids. Nothing here solves.
 */
@NullMarked
package dev.bricard.kernel.sketch;

import org.jspecify.annotations.NullMarked;
