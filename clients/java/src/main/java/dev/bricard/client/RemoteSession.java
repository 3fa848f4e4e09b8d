package dev.bricard.client;

import dev.bricard.client.BricardException.Cancelled;
import dev.bricard.client.BricardException.NotFound;
import dev.bricard.client.BricardException.StaleRevision;
import dev.bricard.client.BricardException.Unavailable;
import dev.bricard.v1.Change;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DimensionValue;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Edit;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.Grip;
import dev.bricard.v1.RedoRequest;
import dev.bricard.v1.RedoResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.Source;
import dev.bricard.v1.StoredDocument;
import dev.bricard.v1.UndoRequest;
import dev.bricard.v1.UndoResponse;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/**
 * A session of the daemon, with a local copy that each answer keeps current.
 *
 * <p>A change is sent with the copy's revision. If somebody else came first, the copy catches up and {@link
 * StaleRevision} is thrown, so that the host decides again on what is there now.
 */
public final class RemoteSession implements AutoCloseable {
    private final Calls calls;
    private final String id;
    private final Object changing = new Object();
    private final Set<Duplex<?, ?>> streams = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile SessionView copy;
    private boolean closed;

    RemoteSession(Calls calls, SessionView first) {
        this.calls = calls;
        id = first.id();
        copy = first;
    }

    static SessionView fetch(Calls calls, String id) {
        Session.Builder whole = Session.newBuilder();
        GetSessionRequest request =
                GetSessionRequest.newBuilder().setSession(id).build();
        calls.whole(SessionServiceGrpc.getGetSessionMethod(), request, calls.timeout())
                .forEach(piece -> whole.mergeFrom(piece.getSession()));
        return SessionView.of(Pieces.join(whole.build()));
    }

    public String id() {
        return id;
    }

    public SessionView view() {
        return copy;
    }

    /** Names a document in a query. The name may be empty if the session has only one. */
    public Source source(String document) {
        return Source.newBuilder()
                .setStored(StoredDocument.newBuilder().setSession(id).setDocument(document))
                .build();
    }

    /** Follows a dimension or a parameter of the only document to a new value. */
    public EditResponse setValue(String name, double value) {
        return edit(List.of(Edit.newBuilder()
                .setSetValue(DimensionValue.newBuilder().setId(name).setValue(value))
                .build()));
    }

    /** Applies all the edits or none, as one step of undo. */
    public EditResponse edit(List<Edit> edits) {
        return edit(EditRequest.newBuilder().addAllEdits(edits).build(), calls.timeout());
    }

    /** The same with the request's options. Its session and revision are filled in. */
    public EditResponse edit(EditRequest batch, Duration timeout) {
        return change(
                revision -> calls.unary(
                        SessionServiceGrpc.getEditMethod(),
                        batch.toBuilder()
                                .setSession(id)
                                .setExpectedRevision(revision)
                                .build(),
                        timeout),
                answer -> answer.getOutcome() == EditOutcome.EDIT_OUTCOME_APPLIED
                        ? answer.getChange()
                        : Change.getDefaultInstance());
    }

    public UndoResponse undo() {
        return change(
                revision -> calls.unary(
                        SessionServiceGrpc.getUndoMethod(),
                        UndoRequest.newBuilder()
                                .setSession(id)
                                .setExpectedRevision(revision)
                                .build(),
                        calls.timeout()),
                UndoResponse::getChange);
    }

    public RedoResponse redo() {
        return change(
                revision -> calls.unary(
                        SessionServiceGrpc.getRedoMethod(),
                        RedoRequest.newBuilder()
                                .setSession(id)
                                .setExpectedRevision(revision)
                                .build(),
                        calls.timeout()),
                RedoResponse::getChange);
    }

    /** Changes wait for each other, or the second would expect a revision that the first makes stale. */
    private <A> A change(LongFunction<A> send, Function<A, Change> kept) {
        synchronized (changing) {
            try {
                A answer = send.apply(view().revision());
                apply(kept.apply(answer));
                return answer;
            } catch (StaleRevision stale) {
                refresh();
                throw stale;
            }
        }
    }

    /** Brings the copy up to a change that was kept. Needed only after a call made through {@link Bricard#call}. */
    public void apply(Change change) {
        synchronized (this) {
            if (change.getRevision() == copy.revision() + 1) {
                copy = copy.after(change);
            }
        }
        if (change.getRevision() > copy.revision()) {
            refresh();
        }
    }

    /** Fetches the whole session. */
    public void refresh() {
        replace(fetch(calls, id));
    }

    private synchronized void replace(SessionView fresh) {
        if (fresh.revision() >= copy.revision()) {
            copy = fresh;
        }
    }

    /**
     * Follows every change, this host's too, and hands over the copy after each. It blocks until the session is closed
     * or the thread interrupted.
     */
    public void watch(Consumer<SessionView> listener) {
        Attempts attempts = calls.attempts(null);
        while (true) {
            try {
                readEvents(view().revision(), attempts, event -> {
                    attempts.succeeded();
                    if (event.hasSnapshot()) {
                        replace(SessionView.of(Pieces.join(event.getSnapshot())));
                    } else {
                        apply(Pieces.join(event.getChange()));
                    }
                    listener.accept(view());
                    return true;
                });
                return;
            } catch (Unavailable failure) {
                attempts.pauseAfter(failure);
            } catch (Cancelled ended) {
                return;
            }
        }
    }

    private void readEvents(long after, Attempts attempts, Predicate<WatchResponse> reader) {
        try (var call = open(SessionServiceGrpc.getWatchMethod(), attempts)) {
            call.send(WatchRequest.newBuilder()
                    .setSession(id)
                    .setAfterRevision(after)
                    .build());
            call.doneSending();
            WatchResponse.Builder whole = WatchResponse.newBuilder();
            call.readWhile(piece -> {
                whole.mergeFrom(piece);
                if (piece.getMore()) {
                    return true;
                }
                WatchResponse event = whole.build();
                whole.clear();
                return !(event.hasSnapshot() || event.hasChange()) || reader.test(event);
            });
        }
    }

    /** Picks up some entities of the only document. */
    public Drag drag(String... entities) {
        var grips = Arrays.stream(entities)
                .map(entity -> Grip.newBuilder().setEntity(entity).build());
        return drag("", DragStart.newBuilder().addAllGrips(grips.toList()).build());
    }

    /** Picks something up. The start's source is filled in. */
    public Drag drag(String document, DragStart start) {
        DragStart placed = start.toBuilder().setSource(source(document)).build();
        for (Attempts attempts = calls.attempts(calls.timeout()); ; ) {
            var call = open(SketchServiceGrpc.getDragMethod(), calls.attempts(Calls.STREAM_TIMEOUT));
            try {
                return new Drag(this, call, calls.timeout(), placed);
            } catch (Unavailable failure) {
                call.close();
                attempts.pauseAfter(failure);
            } catch (RuntimeException failure) {
                call.close();
                throw failure;
            }
        }
    }

    /** Catches up, and looks through the changes since a revision for one whose answer was lost. */
    Optional<Change> findChange(String requestId, long after) {
        refresh();
        long latest = view().revision();
        Change.Builder last = Change.newBuilder();
        if (latest > after) {
            readEvents(after, calls.attempts(calls.timeout()), event -> {
                last.clear().mergeFrom(event.getChange());
                return event.hasChange()
                        && last.getRevision() < latest
                        && !last.getRequestId().equals(requestId);
            });
        }
        return last.getRequestId().equals(requestId) ? Optional.of(Pieces.join(last.build())) : Optional.empty();
    }

    private synchronized <Q, A> Duplex<Q, A> open(MethodDescriptor<Q, A> method, Attempts attempts) {
        if (closed) {
            throw BricardException.of(Status.CANCELLED, "The session is closed.");
        }
        Duplex<Q, A> call = calls.open(method, attempts, id);
        streams.add(call);
        return call;
    }

    /** Removes the session and its history for good. */
    public void delete() {
        close();
        try {
            DeleteSessionRequest request =
                    DeleteSessionRequest.newBuilder().setSession(id).build();
            calls.unary(SessionServiceGrpc.getDeleteSessionMethod(), request, calls.timeout());
        } catch (NotFound gone) {
            // After a lost answer, the retry finds it gone.
        }
    }

    /** Ends its watches and abandons its drags. The daemon keeps the session. */
    @Override
    public synchronized void close() {
        closed = true;
        streams.forEach(Duplex::close);
    }
}
