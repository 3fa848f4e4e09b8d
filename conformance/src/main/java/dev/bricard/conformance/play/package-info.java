/**
 * Plays the steps of a case against a daemon, and gives its result.
 *
 * <p>No wait is without a limit, and the sessions that a case made are deleted however it ends.
 */
@NullMarked
package dev.bricard.conformance.play;

import org.jspecify.annotations.NullMarked;
