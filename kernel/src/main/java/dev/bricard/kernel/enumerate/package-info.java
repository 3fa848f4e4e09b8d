/**
 * Every isolated real solution of a sketch, nearest to the drawing first.
 *
 * <p>{@link dev.bricard.kernel.enumerate.Enumerator} is the way in. The sketch becomes polynomials ({@code form}), and
 * the tree of its construction is walked lazily ({@code plan}). A block that loci cannot build is solved by following
 * paths ({@code homotopy}), and each solution is proved where it can be ({@code proof}). The plans and the real paths
 * follow Rémi Imbach, "Résolution de contraintes géométriques en guidant une méthode homotopique par la géométrie".
 *
 * <p>Promises. Every solution that is sent meets the solver's own equations. A certified one is real, simple, and
 * distinct from the other certified ones. A search is complete only if every branch was walked, every block has
 * evidence that its roots are all, and no path was lost. That evidence is numerical, and is about solutions that are
 * isolated over the complex numbers. The answer does not depend on the number of threads.
 */
@NullMarked
package dev.bricard.kernel.enumerate;

import org.jspecify.annotations.NullMarked;
