package dev.bricard.server.session;

import dev.bricard.server.store.Entry;
import dev.bricard.server.store.Store;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Session;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import java.util.Optional;

/** One watcher's place in a session's history. It reads from the store, so a slow watcher holds no queue. */
public final class Watch implements AutoCloseable {
    private final String id;
    private final LiveSession session;
    private final Store store;
    private final Runnable listener;
    private long seen;

    Watch(WatchRequest request, LiveSession session, Store store, Runnable listener) {
        long revision = session.revision();
        seen = request.getAfterRevision();
        if (seen < 0 || seen > revision) {
            throw Form.bad(
                    "",
                    "afterRevision",
                    "The session is at revision " + revision + ", and has had no revision " + seen + ".");
        }
        this.id = request.getSession();
        this.session = session;
        this.store = store;
        this.listener = listener;
        session.watch(listener);
    }

    /** The next event, if the watcher is behind. */
    public Optional<WatchResponse> poll() {
        if (seen == session.revision()) {
            return Optional.empty();
        }
        Optional<Entry> next = seen == 0 ? Optional.empty() : store.entry(id, seen + 1);
        if (next.isPresent()) {
            seen++;
            return Optional.of(WatchResponse.newBuilder()
                    .setChange(Journal.parse(next.get().forward()))
                    .build());
        }
        Session snapshot = session.snapshot();
        seen = snapshot.getRevision();
        return Optional.of(WatchResponse.newBuilder().setSnapshot(snapshot).build());
    }

    @Override
    public void close() {
        session.unwatch(listener);
    }
}
