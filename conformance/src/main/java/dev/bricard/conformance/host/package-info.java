/**
 * Judges a host: gives its adapter the user's actions, injects faults into its calls, and compares its copy of the
 * session with the daemon's.
 */
@NullMarked
package dev.bricard.conformance.host;

import org.jspecify.annotations.NullMarked;
