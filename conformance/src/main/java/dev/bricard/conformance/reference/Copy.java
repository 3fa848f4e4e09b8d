package dev.bricard.conformance.reference;

import dev.bricard.conformance.wire.Changes;
import dev.bricard.v1.Change;
import dev.bricard.v1.Session;

/** The host's copy of one session. Answers and the watcher both feed it, from their own threads. */
final class Copy {
    private Session session;

    Copy(Session session) {
        this.session = session;
    }

    synchronized Session session() {
        return session;
    }

    /**
     * H3, H10: applies the next revision, and skips one that it has.
     *
     * @return false if revisions are missing before this one
     */
    synchronized boolean apply(Change change) {
        if (change.getRevision() == session.getRevision() + 1) {
            session = Changes.apply(session, change);
        }
        return change.getRevision() <= session.getRevision();
    }

    synchronized void replace(Session snapshot) {
        if (snapshot.getRevision() >= session.getRevision()) {
            session = snapshot;
        }
    }
}
