/** The kinds of constraint. */
@NullMarked
package dev.bricard.kernel.constraint;

import org.jspecify.annotations.NullMarked;
