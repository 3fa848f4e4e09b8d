/**
 * The gRPC services, and the daemon that serves them.
 *
 * <p>{@link dev.bricard.server.rpc.Daemon} is the way in, and lists the services. A service is thin: it answers through
 * {@code Calls}, which gives each call its budget, obeys flow control and turns every failure into a proper error. A call
 * passes the {@code Gate} and the {@code Inspection} before it gets there.
 */
@NullMarked
package dev.bricard.server.rpc;

import org.jspecify.annotations.NullMarked;
