/**
 * The Java client of Bricard. {@link dev.bricard.client.Bricard} is the way in.
 *
 * <p>Calls block. Each has a deadline, gets a request id if it takes one, and is sent again while the daemon cannot be
 * reached. Interrupting the thread, or cancelling the current {@link io.grpc.Context}, gives a call up. A failure is a
 * {@link dev.bricard.client.BricardException}; a verdict on geometry, such as a conflict, is an answer.
 *
 * <p>Clients, sessions and views may be shared between threads. A drag or a stream belongs to one thread, but any may
 * close it.
 */
@NullMarked
package dev.bricard.client;

import org.jspecify.annotations.NullMarked;
