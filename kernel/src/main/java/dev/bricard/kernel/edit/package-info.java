/**
 * A sketch that is changed over time: batches of edits, their inverses, and drags.
 *
 * <p>{@link dev.bricard.kernel.edit.SketchEditor} is the way in. A change is first proposed, which alters nothing, and
 * then committed, which cannot fail; between the two a caller stores it. The cost of either depends on the connected
 * parts that the change touches, and on how many others have something to report. The parts that were last solved keep
 * their equations for the next edit. Nothing here is thread safe.
 */
@NullMarked
package dev.bricard.kernel.edit;

import org.jspecify.annotations.NullMarked;
