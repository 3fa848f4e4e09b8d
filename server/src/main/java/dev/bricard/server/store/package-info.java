/**
 * Keeps each session as a snapshot and the changes since, in a SQL database.
 *
 * <p>{@link dev.bricard.server.store.Store} is the way in, and {@link dev.bricard.server.store.Database} is what differs
 * between engines. Contents are opaque bytes here. A write is durable when its method returns, and happens whole or not
 * at all. Every method is thread safe, and throws {@link dev.bricard.server.store.StoreException} if the database fails.
 */
@NullMarked
package dev.bricard.server.store;

import org.jspecify.annotations.NullMarked;
