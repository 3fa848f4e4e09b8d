/**
 * A cell complex with the homotopy type of a set, and its Betti numbers.
 *
 * <p>Space is cut into boxes, their faces into pieces, and so on down to points, until the set is proved to meet each
 * closed cell in nothing or in something contractible. The set is then homotopy equivalent to the complex dual to the
 * cells that it meets. This extends the method of Delanoue, Jaulin and Cottenceau, as Tzoumas and others describe it in
 * "Une nouvelle représentation pour les ensembles géométriques", to hidden variables. The proof is in docs/solids.md.
 */
@NullMarked
package dev.bricard.kernel.solid.topology;

import org.jspecify.annotations.NullMarked;
