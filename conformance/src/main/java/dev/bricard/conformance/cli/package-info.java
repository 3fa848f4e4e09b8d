/** The command line. Its exit status is 0 if all passed, 1 if a case failed, and 2 if the run could not be made. */
@NullMarked
package dev.bricard.conformance.cli;

import org.jspecify.annotations.NullMarked;
