package dev.bricard.server.session;

import dev.bricard.server.store.SessionKey;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The sessions in memory. One that is in use stays, so a process never has two copies of it. Thread safe. */
final class SessionCache {
    private static final class Slot {
        private final LiveSession session;
        private int users;
        private long lastUsed;

        Slot(LiveSession session) {
            this.session = session;
        }
    }

    private final long capacity;
    private final Function<SessionKey, LiveSession> opener;

    /** Least recently used first. */
    private final Map<SessionKey, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    SessionCache(long capacity, Function<SessionKey, LiveSession> opener) {
        this.capacity = capacity;
        this.opener = opener;
    }

    <R> R use(SessionKey key, Function<LiveSession, R> action) {
        Slot slot = enter(key);
        try {
            return action.apply(slot.session);
        } finally {
            leave(key, slot);
        }
    }

    private synchronized Slot enter(SessionKey key) {
        Slot slot = slots.computeIfAbsent(key, missing -> new Slot(opener.apply(key)));
        slot.users++;
        return slot;
    }

    private synchronized void leave(SessionKey key, Slot slot) {
        slot.users--;
        slot.lastUsed = System.nanoTime();
        if (slot.users == 0 && !slot.session.isLoaded()) {
            slots.remove(key);
        }
        for (Iterator<Slot> oldest = slots.values().iterator(); slots.size() > capacity && oldest.hasNext(); ) {
            if (oldest.next().users == 0) {
                oldest.remove();
            }
        }
    }

    /** Returns whether any left. */
    synchronized boolean unload(Duration idle) {
        long now = System.nanoTime();
        return slots.values()
                .removeIf(slot ->
                        slot.users == 0 && Duration.ofNanos(now - slot.lastUsed).compareTo(idle) >= 0);
    }

    synchronized int size() {
        return slots.size();
    }
}
