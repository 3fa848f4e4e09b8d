/**
 * The roots of a square polynomial system, by following paths.
 *
 * <p>{@link dev.bricard.kernel.enumerate.homotopy.Completion} finds every isolated complex root. Giving each equation a
 * free constant makes an irreducible family, so monodromy reaches all the roots of one random member. They are known
 * to be all when their number meets a Bézout bound, or when they pass a trace test. One more path from each brings
 * them to the member that was asked for. {@link dev.bricard.kernel.enumerate.homotopy.RealPath} finds some real roots
 * much sooner, and promises nothing about the rest.
 *
 * <p>Random choices are seeded, and work is divided by its own size: any number of threads gives the same roots in the
 * same order.
 */
@NullMarked
package dev.bricard.kernel.enumerate.homotopy;

import org.jspecify.annotations.NullMarked;
