/**
 * Reads the cases and the requirements that they cite. docs/conformance-cases.md gives the format.
 *
 * <p>A misspelt key is refused with its file and line, since it would otherwise leave a check out in silence.
 */
@NullMarked
package dev.bricard.conformance.suite;

import org.jspecify.annotations.NullMarked;
