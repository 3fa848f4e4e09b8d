/**
 * Records the calls on each session, and plays them again, so that a host's bug report can be reproduced.
 *
 * <p>A journal is a file of {@code Line}s. It holds what the host sent and what it was told, and never a header, so
 * never a token. {@link dev.bricard.server.journal.Recorder} and {@link dev.bricard.server.journal.Replay} know methods
 * only by their descriptors, so a new one is covered without a change here.
 */
@NullMarked
package dev.bricard.server.journal;

import org.jspecify.annotations.NullMarked;
