/**
 * The order in which a model can be solved, and the steps that have a closed form.
 *
 * <p>{@link dev.bricard.kernel.enumerate.plan.Plan} is the decomposition at one witness, for a person to read. {@link
 * dev.bricard.kernel.enumerate.plan.Reduction} constructs, and decides afresh on each branch what can be done next:
 * loci that cross on one branch may be parallel, or the same, on another.
 */
@NullMarked
package dev.bricard.kernel.enumerate.plan;

import org.jspecify.annotations.NullMarked;
