/**
 * The kinds of constraint: a rule for each, listed in {@link dev.bricard.kernel.constraint.Kind}.
 *
 * <p>A {@link dev.bricard.kernel.constraint.Rule} matches its operands and writes formulas that must be 0, and that is
 * all: derivatives, validation, sides and reference values follow from it. Its rows must be independent of each other,
 * and must keep a gradient where they hold, or a sound sketch would look redundant. A rule knows nothing of the solver.
 *
 * <p>The equations of some kinds are reused when a sketch moves. A rule for one of those that chooses its formula by the
 * drawing, other than through a side, must say so with {@code Statement.leanOnDrawing}.
 */
@NullMarked
package dev.bricard.kernel.constraint;

import org.jspecify.annotations.NullMarked;
