/**
 * The kinds of constraint: one class each, listed in {@link dev.bricard.kernel.constraint.Kind}.
 *
 * <p>A {@link dev.bricard.kernel.constraint.Rule} matches its operands and writes formulas that must be 0, and that is
 * all: derivatives, validation, sides and reference values follow from it. Its rows must be independent of each other,
 * and must keep a gradient where they hold, or a sound sketch would look redundant. A rule knows nothing of the solver.
 */
@NullMarked
package dev.bricard.kernel.constraint;

import org.jspecify.annotations.NullMarked;
