/**
 * Judges an answer by what it means. The way in is {@link dev.bricard.conformance.judge.Expectation}.
 *
 * <p>Nothing here solves anything. Each judge measures what it is given, by plain formulas of its own.
 */
@NullMarked
package dev.bricard.conformance.judge;

import org.jspecify.annotations.NullMarked;
