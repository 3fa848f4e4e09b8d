/**
 * The verdict on a sketch: solved or not, what can still move, and which constraints repeat or contradict each other.
 *
 * <p>{@link dev.bricard.kernel.diagnose.Solver} is the way in. Rank is judged at a witness, a random figure near the
 * solution that meets the same constraints, so a singular position is not mistaken for redundancy. Sets come from the
 * dependence of the equations. A conflicting set is reported only after it has failed to solve alone.
 */
@NullMarked
package dev.bricard.kernel.diagnose;

import org.jspecify.annotations.NullMarked;
