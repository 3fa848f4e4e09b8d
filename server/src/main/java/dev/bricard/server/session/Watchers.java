package dev.bricard.server.session;

import dev.bricard.server.store.Store;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The open watches, by session. Thread safe. */
final class Watchers {
    private final Map<String, Set<Watch>> bySession = new HashMap<>();
    private volatile boolean stopping;

    synchronized void add(String session, Watch watch) {
        bySession.computeIfAbsent(session, first -> new HashSet<>()).add(watch);
    }

    synchronized void remove(String session, Watch watch) {
        bySession.computeIfPresent(
                session, (same, watches) -> watches.remove(watch) && watches.isEmpty() ? null : watches);
    }

    private synchronized List<Watch> of(String session) {
        return List.copyOf(bySession.getOrDefault(session, Set.of()));
    }

    private synchronized List<String> sessions() {
        return List.copyOf(bySession.keySet());
    }

    synchronized int count() {
        return bySession.values().stream().mapToInt(Set::size).sum();
    }

    void wake(String session) {
        of(session).forEach(Watch::wake);
    }

    /** Wakes those whose session has been changed or deleted, by whichever daemon. */
    void wakeThoseBehind(Store store) {
        List<String> watched = sessions();
        Map<String, Long> revisions = store.revisions(watched);
        for (String session : watched) {
            of(session).stream()
                    .filter(watch -> watch.seen() != revisions.getOrDefault(session, -1L))
                    .forEach(Watch::wake);
        }
    }

    void stop() {
        stopping = true;
        sessions().forEach(this::wake);
    }

    boolean stopping() {
        return stopping;
    }
}
