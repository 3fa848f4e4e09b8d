package dev.bricard.server.session;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.store.Store;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.ErrorReason;
import dev.bricard.v1.InlineDocuments;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.ListSessionsResponse;
import dev.bricard.v1.RedoRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionSummary;
import dev.bricard.v1.Source;
import dev.bricard.v1.UndoRequest;
import dev.bricard.v1.WatchRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** All the sessions in a store. Each is loaded when it is first used. Thread safe. */
public final class Sessions implements AutoCloseable {
    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 1000;
    private static final String INLINE_NAME = "inline";

    private final Store store;
    private final Executor background;
    private final Map<String, LiveSession> live = new ConcurrentHashMap<>();

    /** @param background where snapshots are made */
    public Sessions(Store store, Executor background) {
        this.store = store;
        this.background = background;
    }

    public CreateSessionResponse create(CreateSessionRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_CREATE, request.getRequestId(), request.getDocumentsList());
        Optional<String> earlier = store.createdBy(call.requestId());
        if (earlier.isPresent()) {
            return createdBefore(earlier.get(), call);
        }
        Documents documents = new Documents();
        Documents.Batch batch = documents.add(request.getDocumentsList(), budget);
        String id = UUID.randomUUID().toString();
        Journal journal = new Journal(id, store, background);
        Change change = Journal.describe(call, batch, Journal.FIRST);
        String made = journal.begin(call, batch, change);
        if (!made.equals(id)) {
            return createdBefore(made, call);
        }
        batch.commit(change.getRevision());
        live.putIfAbsent(id, new LiveSession(id, journal, documents));
        return CreateSessionResponse.newBuilder()
                .setSession(id)
                .setChange(change)
                .build();
    }

    private CreateSessionResponse createdBefore(String id, Call call) {
        CreateSessionResponse.Builder response =
                CreateSessionResponse.newBuilder().setSession(id);
        store.entry(id, Journal.FIRST.revision()).map(call::firstAnswer).ifPresent(response::setChange);
        return response.build();
    }

    public Session snapshot(String id) {
        return with(id, LiveSession::snapshot);
    }

    public ListSessionsResponse list(ListSessionsRequest request) {
        if (request.getPageSize() < 0) {
            throw Form.bad("", "pageSize", "The page size is " + request.getPageSize() + ", which is below 0.");
        }
        int size = request.getPageSize() == 0 ? USUAL_PAGE : Math.min(request.getPageSize(), LARGEST_PAGE);
        List<ByteString> found = store.summaries(request.getPageToken(), size + 1);
        ListSessionsResponse.Builder page = ListSessionsResponse.newBuilder();
        try {
            for (ByteString summary : found.subList(0, Math.min(size, found.size()))) {
                page.addSessions(SessionSummary.parseFrom(summary));
            }
        } catch (InvalidProtocolBufferException damaged) {
            throw new StoreException("A stored session is damaged.", damaged);
        }
        return page.setNextPageToken(
                        found.size() > size ? page.getSessions(size - 1).getId() : "")
                .build();
    }

    public void delete(DeleteSessionRequest request) {
        with(request.getSession(), session -> {
            session.delete(request, store);
            return live.remove(request.getSession(), session);
        });
    }

    public EditResponse edit(EditRequest request, Budget budget) {
        return with(request.getSession(), session -> session.edit(request, budget));
    }

    public Change undo(UndoRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_UNDO, request.getRequestId(), List.of());
        return with(request.getSession(), session -> session.takeBack(call, request, budget));
    }

    public Change redo(RedoRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_REDO, request.getRequestId(), List.of());
        return with(request.getSession(), session -> session.takeBack(call, request, budget));
    }

    /** The listener is told whenever the watch may have something new, and must only schedule work. */
    public Watch watch(WatchRequest request, Runnable listener) {
        return with(request.getSession(), session -> new Watch(request, session, store, listener));
    }

    public OpenDrag drag(DragStart start, Budget budget) {
        return read(start.getSource(), budget, view -> new OpenDrag(this, start, view));
    }

    /**
     * Runs a query on a stored or an inline document. Edits wait while the reader runs, so a long query takes an
     * immutable value out, and works on that afterwards.
     */
    public <R> R read(Source source, Budget budget, Function<View, R> reader) {
        if (source.hasStored()) {
            return with(source.getStored().getSession(), session -> session.read(source.getStored(), reader));
        }
        Documents documents = new Documents();
        InlineDocuments inline = DocumentKind.inline(source, INLINE_NAME);
        documents.add(inline.getDocumentsList(), budget).commit(0);
        return reader.apply(new View(documents, documents.resolve(inline.getDocument()), 0));
    }

    <R> R with(String id, Function<LiveSession, R> action) {
        if (id.isEmpty()) {
            throw Form.bad("", "session", "The request names no session.");
        }
        LiveSession session = live.get(id);
        if (session == null) {
            if (!store.contains(id)) {
                throw notFound(id);
            }
            session = live.computeIfAbsent(id, key -> new LiveSession(id, new Journal(id, store, background), null));
        }
        return action.apply(session);
    }

    static Failure notFound(String id) {
        return new Failure(
                ErrorReason.ERROR_REASON_SESSION_NOT_FOUND, id, "session", "There is no session \"" + id + "\".");
    }

    @Override
    public void close() {
        store.close();
    }
}
