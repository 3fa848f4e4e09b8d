package dev.bricard.server.session;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.Timestamps;
import dev.bricard.server.log.Log;
import dev.bricard.server.store.Entry;
import dev.bricard.server.store.Head;
import dev.bricard.server.store.SessionKey;
import dev.bricard.server.store.Store;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.ErrorReason;
import dev.bricard.v1.SessionSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * One session's history in the store.
 *
 * <p>Each revision is one row, with its change and the inverse. The undo and redo stacks are lists linked through those
 * rows, so they cost no memory and outlive the process. When the rows outweigh the session several times over, another
 * thread adds them up into a snapshot: no edit ever writes more than it changed.
 */
final class Revisions {
    /** How many of the latest revisions can be undone, retried and watched. Each undo is a revision too. */
    static final int KEPT_REVISIONS = 2 * Limits.UNDO_DEPTH;

    /** Further behind than this, loading afresh is quicker than applying each change. */
    private static final int LONGEST_CATCH_UP = 16;

    static final Head FIRST = new Head(1, 0, 0);

    /** Where a change that is not kept stands. */
    static final Head NOWHERE = new Head(0, 0, 0);

    private static final long LEAST_BACKLOG_BYTES = 256 << 10;
    private static final int BACKLOG_PER_SNAPSHOT = 4;

    private final SessionKey key;
    private final String session;
    private final Store store;
    private final Executor background;
    private final AtomicLong snapshotBytes = new AtomicLong();
    private long backlogBytes;
    private Head head = NOWHERE;

    Revisions(SessionKey key, Store store, Executor background) {
        this.key = key;
        session = key.id();
        this.store = store;
        this.background = background;
    }

    /** Reads where the session stands, and returns the addition of each document as it is there. */
    List<DocumentChange> load() {
        Store.History history = history();
        head = history.head();
        snapshotBytes.set(history.changes().get(0).size());
        backlogBytes =
                history.changes().stream().skip(1).mapToLong(ByteString::size).sum();
        return sum(history);
    }

    /** Hands over the changes that other daemons have made. Returns false if the session should be loaded instead. */
    boolean catchUp(Consumer<Change> apply) {
        long latest = store.isShared() ? stored() : head.revision();
        // A database that was put back from a backup is behind.
        if (latest < head.revision() || latest - head.revision() > LONGEST_CATCH_UP) {
            return false;
        }
        while (head.revision() < latest) {
            Optional<Entry> next = store.entry(session, head.revision() + 1);
            if (next.isEmpty()) {
                return false;
            }
            apply.accept(parse(next.get().forward()));
            head = next.get().head();
            backlogBytes += next.get().forward().size();
        }
        return true;
    }

    long revision() {
        return head.revision();
    }

    /** The revision in the store, which need not be loaded. */
    long stored() {
        return store.revision(key).orElseThrow(() -> Sessions.notFound(session));
    }

    boolean delete(long revision) {
        return store.delete(session, revision);
    }

    boolean canUndo() {
        return isKept(head.undo(), head);
    }

    boolean canRedo() {
        return isKept(head.redo(), head);
    }

    private static boolean isKept(long revision, Head at) {
        return revision > Math.max(0, at.revision() - KEPT_REVISIONS);
    }

    /** The entry that an undo or a redo would take back. */
    Entry top(Cause cause) {
        boolean undo = cause == Cause.CAUSE_UNDO;
        long revision = undo ? head.undo() : head.redo();
        return store.entry(session, revision)
                .filter(entry -> isKept(revision, head))
                .orElseThrow(() -> new Failure(
                        undo ? ErrorReason.ERROR_REASON_NOTHING_TO_UNDO : ErrorReason.ERROR_REASON_NOTHING_TO_REDO,
                        "",
                        "",
                        "There is nothing to " + (undo ? "undo." : "redo.")));
    }

    /** The answer that a call had before, if this is a retry. */
    Optional<Change> earlierAnswer(Call call) {
        return call.requestId().isEmpty()
                ? Optional.empty()
                : store.entryOfRequest(session, call.requestId()).map(call::firstAnswer);
    }

    /** Stores revision 1. Returns the session's id, which is another's if a retry of the same call came first. */
    String begin(Call call, Documents.Batch batch, Change change) {
        Entry first =
                new Entry(FIRST, call.requestId(), call.fingerprint(), 0, change.toByteString(), ByteString.EMPTY);
        String made = store.create(key, summary(FIRST.revision(), batch), first);
        head = first.head();
        snapshotBytes.set(first.forward().size());
        return made;
    }

    /**
     * Stores the next revision, unless another daemon has.
     *
     * @param uncovered for an undo or redo, what was beneath the entry that it takes back
     */
    Optional<Change> append(Call call, Documents.Batch batch, long uncovered) {
        long revision = head.revision() + 1;
        Head next = switch (call.cause()) {
            case CAUSE_UNDO -> new Head(revision, uncovered, revision);
            case CAUSE_REDO -> new Head(revision, revision, uncovered);
            default -> new Head(revision, revision, 0);
        };
        long beneath = call.cause() == Cause.CAUSE_UNDO ? head.redo() : head.undo();
        Change change = describe(call, batch, next);
        Change inverse = Change.newBuilder()
                .addAllDocuments(batch.inverses(() -> sum(history())))
                .build();
        Entry entry = new Entry(
                next, call.requestId(), call.fingerprint(), beneath, change.toByteString(), inverse.toByteString());
        if (!store.append(session, summary(revision, batch), entry)) {
            return Optional.empty();
        }
        head = next;
        backlogBytes += entry.forward().size();
        if (backlogBytes > Math.max(LEAST_BACKLOG_BYTES, BACKLOG_PER_SNAPSHOT * snapshotBytes.get())) {
            backlogBytes = 0;
            background.execute(this::compact);
        }
        return Optional.of(change);
    }

    static Change describe(Call call, Documents.Batch batch, Head after) {
        return Change.newBuilder()
                .setRevision(after.revision())
                .setCause(call.cause())
                .setRequestId(call.requestId())
                .addAllDocuments(batch.changes())
                .setCanUndo(isKept(after.undo(), after))
                .setCanRedo(isKept(after.redo(), after))
                .build();
    }

    private ByteString summary(long revision, Documents.Batch batch) {
        return SessionSummary.newBuilder()
                .setId(session)
                .setRevision(revision)
                .addAllDocuments(batch.namesAfter())
                .setUpdateTime(Timestamps.fromMillis(System.currentTimeMillis()))
                .build()
                .toByteString();
    }

    private void compact() {
        try {
            store.history(key).ifPresent(history -> {
                long revision = history.head().revision();
                ByteString snapshot = Change.newBuilder()
                        .setRevision(revision)
                        .addAllDocuments(sum(history))
                        .build()
                        .toByteString();
                store.compact(session, revision, snapshot, revision - KEPT_REVISIONS);
                snapshotBytes.set(snapshot.size());
            });
        } catch (StoreException failure) {
            // The rows are all still there, and the next snapshot will cover them.
            Log.WARNING.write(
                    "A snapshot is put off.",
                    Map.of("session", session, "reason", String.valueOf(failure.getMessage())));
        }
    }

    private Store.History history() {
        return store.history(key).orElseThrow(() -> Sessions.notFound(session));
    }

    private static List<DocumentChange> sum(Store.History history) {
        Map<String, List<DocumentChange>> lives = new TreeMap<>();
        for (ByteString bytes : history.changes()) {
            for (DocumentChange change : parse(bytes).getDocumentsList()) {
                if (change.getAdded() || change.getRemoved()) {
                    lives.remove(change.getName());
                }
                if (!change.getRemoved()) {
                    lives.computeIfAbsent(change.getName(), name -> new ArrayList<>())
                            .add(change);
                }
            }
        }
        return lives.values().stream()
                .map(life -> DocumentKind.of(life.get(0))
                        .sum(life)
                        .setName(life.get(0).getName())
                        .setAdded(true)
                        .build())
                .toList();
    }

    static Change parse(ByteString stored) {
        try {
            return Change.parseFrom(stored);
        } catch (InvalidProtocolBufferException damaged) {
            throw new StoreException("A stored change is damaged.", damaged);
        }
    }
}
