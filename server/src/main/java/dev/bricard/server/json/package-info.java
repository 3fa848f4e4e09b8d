/**
 * Files as the proto3 JSON of the API's messages.
 *
 * <p>{@link dev.bricard.server.json.JsonReader} takes what editors really save: a byte-order mark, UTF-16 or UTF-32, any
 * line ends, and fields in camelCase or snake_case. Whatever it cannot read for certain throws {@link
 * dev.bricard.server.json.BadJson}, with the place and the cause. {@link dev.bricard.server.json.JsonWriter} writes the
 * canonical form.
 */
@NullMarked
package dev.bricard.server.json;

import org.jspecify.annotations.NullMarked;
