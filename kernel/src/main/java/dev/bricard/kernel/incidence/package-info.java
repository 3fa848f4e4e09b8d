/**
 * Degenerate positions and implied incidences, from the ranks of sets of points.
 *
 * <p>{@link dev.bricard.kernel.incidence.Degeneracies} is the way in. The figures that meet a sketch's incidence
 * constraints fall into irreducible families. One is general position, and a family with more freedom than that one is
 * a degeneracy. The idea of finding them by completing a matroid is from Rémi Imbach's thesis defence, <i>Résolution de
 * contraintes géométriques en guidant une méthode homotopique par la géométrie</i>.
 *
 * <p>The stages are: read flats and evidence ({@code Incidences}, {@code Separations}); split them into blocks ({@code
 * Layout}); propagate the axioms on closed sets ({@code RankBounds}); branch on the choices that they leave, and on the
 * removal of one place at a time ({@code Fork}, {@code Removal}, {@code Search}, {@code Ceiling}); and construct a figure for each leaf ({@code Witnesses}). Nothing
 * is reported without such a figure, so no finding rests on a matroid that cannot be realised.
 *
 * <p>Ranks are affine dimensions. Witnesses are random figures in floating point: they are strong evidence and no
 * proof. The same sketch and seed give the same answer.
 */
@NullMarked
package dev.bricard.kernel.incidence;

import org.jspecify.annotations.NullMarked;
