/**
 * How a kernel call is bounded and how it refuses.
 *
 * <p>Every long call takes a {@link dev.bricard.kernel.work.Budget}. A call with a useful partial answer returns it
 * when the budget runs out; any other throws {@link dev.bricard.kernel.work.BudgetExhausted}. Input that has no meaning
 * throws a {@link dev.bricard.kernel.work.Refusal} before anything changes. A verdict about geometry, such as a
 * conflict, is a result and never an exception.
 */
@NullMarked
package dev.bricard.kernel.work;

import org.jspecify.annotations.NullMarked;
