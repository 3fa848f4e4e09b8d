/**
 * Calls any RPC of the API by name, and reads messages as JSON.
 *
 * <p>The RPCs are found among the generated stubs, so a new one needs no change here.
 */
@NullMarked
package dev.bricard.conformance.wire;

import org.jspecify.annotations.NullMarked;
