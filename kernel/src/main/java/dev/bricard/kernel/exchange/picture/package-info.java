/**
 * Draws a sketch for a person, as SVG: its shapes, its dimensions, and the diagnosis in colour.
 *
 * <p>{@link dev.bricard.kernel.exchange.picture.SketchPicture} is the way in. A 3D sketch is seen in an axonometric
 * view. The picture is scaled to the page, so it is no file to cut from. Each dimension offers several layouts, and
 * takes the one that covers the least of what is already on the sheet. Places on the page are vectors in pixels, with y
 * down and z at 0. Ids appear only as escaped text.
 */
@NullMarked
package dev.bricard.kernel.exchange.picture;

import org.jspecify.annotations.NullMarked;
