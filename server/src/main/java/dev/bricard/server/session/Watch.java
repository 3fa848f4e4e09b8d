package dev.bricard.server.session;

import dev.bricard.server.store.Entry;
import dev.bricard.server.store.SessionKey;
import dev.bricard.server.store.Store;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.ErrorReason;
import dev.bricard.v1.Session;
import dev.bricard.v1.WatchResponse;
import java.util.Optional;
import java.util.function.Supplier;

/** One watcher's place in a session's history. It reads from the store, so a slow watcher holds no queue. */
public final class Watch implements AutoCloseable {
    private final SessionKey key;
    private final Store store;
    private final Watchers watchers;
    private final Supplier<Session> snapshots;
    private final Runnable listener;
    private volatile long seen;

    Watch(SessionKey key, long after, Store store, Watchers watchers, Supplier<Session> snapshots, Runnable listener) {
        this.key = key;
        this.store = store;
        this.watchers = watchers;
        this.snapshots = snapshots;
        this.listener = listener;
        seen = after;
        long revision = revision();
        if (after < 0 || after > revision) {
            throw Form.bad(
                    "",
                    "afterRevision",
                    "The session is at revision " + revision + ", and has had no revision " + after + ".");
        }
    }

    private long revision() {
        return store.revision(key).orElseThrow(() -> Sessions.notFound(key.id()));
    }

    long seen() {
        return seen;
    }

    void wake() {
        listener.run();
    }

    /** The next event, if the watcher is behind. */
    public Optional<WatchResponse> poll() {
        if (watchers.stopping()) {
            throw new Failure(
                    ErrorReason.ERROR_REASON_STOPPING,
                    "",
                    "",
                    "The daemon is stopping. Watch again from the last revision.");
        }
        long last = seen;
        if (last == revision()) {
            return Optional.empty();
        }
        Optional<Entry> next = last == 0 ? Optional.empty() : store.entry(key.id(), last + 1);
        if (next.isPresent()) {
            seen = last + 1;
            return Optional.of(WatchResponse.newBuilder()
                    .setChange(Revisions.parse(next.get().forward()))
                    .build());
        }
        Session snapshot = snapshots.get();
        seen = snapshot.getRevision();
        return Optional.of(WatchResponse.newBuilder().setSnapshot(snapshot).build());
    }

    @Override
    public void close() {
        watchers.remove(key.id(), this);
    }
}
