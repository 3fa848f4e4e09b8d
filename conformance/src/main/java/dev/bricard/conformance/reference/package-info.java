/**
 * A small host that meets every requirement, on nothing but the generated stubs, and its adapter.
 *
 * <p>It is meant to be read: comments name the requirements of docs/protocol.md where they are met.
 */
@NullMarked
package dev.bricard.conformance.reference;

import org.jspecify.annotations.NullMarked;
