/**
 * Stands between a host and the daemon on loopback, notes every call, and lets a {@link
 * dev.bricard.conformance.proxy.Tamper} meddle with it.
 */
@NullMarked
package dev.bricard.conformance.proxy;

import org.jspecify.annotations.NullMarked;
