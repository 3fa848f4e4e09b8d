/**
 * Named documents that change together: revisions, retries, undo and watchers.
 *
 * <p>{@link dev.bricard.server.session.Sessions} is the way in. A change is drafted, which alters nothing, then stored,
 * and only then committed in memory, so what a host has seen is on disk. What is stored is the solved difference and its
 * inverse: loading, undo and redo never solve. One session's calls run one at a time, and different sessions' in
 * parallel. Memory is only a cache: where daemons share a store, each call first catches up with it.
 *
 * <p>A new kind of document is a {@link dev.bricard.server.session.LiveDocument} and a constant of {@code DocumentKind}.
 */
@NullMarked
package dev.bricard.server.session;

import org.jspecify.annotations.NullMarked;
