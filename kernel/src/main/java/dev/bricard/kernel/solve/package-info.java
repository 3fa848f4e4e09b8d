/**
 * Moves one connected part of a sketch until its equations hold, by the least motion and without a flip.
 *
 * <p>Every equation is followed from what the drawing measures to its target: the homotopy from the sketch of Lamure
 * and Michelucci, as Rémi Imbach presents it in "Résolution de contraintes géométriques en guidant une méthode
 * homotopique par la géométrie". {@link dev.bricard.kernel.solve.Settler} is the way in for a solve, and
 * {@link dev.bricard.kernel.solve.Puller} for a drag. Neither says why it failed: that is diagnosis.
 */
@NullMarked
package dev.bricard.kernel.solve;

import org.jspecify.annotations.NullMarked;
