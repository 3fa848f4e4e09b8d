/**
 * Formulas in real variables: read from text, differentiated, printed and evaluated.
 *
 * <p>{@link dev.bricard.kernel.expr.Parser} makes an {@link dev.bricard.kernel.expr.Expr}, whose constants are exact:
 * {@code 0.1} is one tenth. A {@link dev.bricard.kernel.expr.Tape} is an expression flattened, with repeats shared. An
 * {@link dev.bricard.kernel.expr.Evaluator} runs a tape at a point or over a box, with or without its gradient, and
 * shortens it for the boxes inside that one. Results over a box are proofs.
 *
 * <p>An expression is undefined wherever any part of it is: {@code sqrt} below 0, {@code log} at or below 0, a division
 * by 0, a pole of {@code tan}, and a negative base under any power but a whole constant.
 */
@NullMarked
package dev.bricard.kernel.expr;

import org.jspecify.annotations.NullMarked;
