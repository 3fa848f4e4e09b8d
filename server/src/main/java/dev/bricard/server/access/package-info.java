/**
 * How a host reaches a daemon, and who it is.
 *
 * <p>An {@link dev.bricard.server.access.Endpoint} is the daemon's side and {@link dev.bricard.server.access.Dialer} the
 * host's. A call's owner is the name of its token, or else the subject of its certificate, or else the one local
 * identity. Secrets appear in no message.
 */
@NullMarked
package dev.bricard.server.access;

import org.jspecify.annotations.NullMarked;
