/**
 * Searches that subdivide space: emptiness, covers, volumes, bounding boxes and distances.
 *
 * <p>Each starts from a {@link dev.bricard.kernel.solid.query.Patch}, and each box inherits the narrowed formula of its
 * parent. A search that runs out of time, work or memory returns the bounds that it has, and says why it stopped.
 */
@NullMarked
package dev.bricard.kernel.solid.query;

import org.jspecify.annotations.NullMarked;
