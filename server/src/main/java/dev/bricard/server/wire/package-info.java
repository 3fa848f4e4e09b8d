/**
 * Turns the API's messages into kernel values and back, and failures into gRPC errors.
 *
 * <p>Decoding checks form: that a oneof is set, an enum's number known, and a size within {@link
 * dev.bricard.server.wire.Limits}. Meaning is the kernel's to check. Both throw {@link
 * dev.bricard.kernel.work.Refusal}. Where a message and a kernel type share a name, the bare name is the kernel's.
 */
@NullMarked
package dev.bricard.server.wire;

import org.jspecify.annotations.NullMarked;
