/**
 * Solids in any dimension, and answers about them that are proofs. {@link dev.bricard.kernel.solid.Solid} is the way in.
 *
 * <p>A {@code model} is checked, and then {@code compile} turns a node into a {@code formula}. The package {@code local}
 * narrows a formula to one box. On that stand the searches of {@code query} and {@code topology}, and {@code equations}
 * writes a formula out for other solvers.
 *
 * <p>An enclosure holds the exact answer, and a verdict is proved or is unknown, even when a query is cut short. Booleans
 * are regularised. A query that runs to its end gives the same answer for any number of threads.
 *
 * <p>The representation is that of Tzoumas, Cane, Kubicki, Michelucci and Foufou, "Une nouvelle représentation pour les
 * ensembles géométriques", with the least value over hidden variables found by subdivision and not by multipliers.
 */
@NullMarked
package dev.bricard.kernel.solid;

import org.jspecify.annotations.NullMarked;
