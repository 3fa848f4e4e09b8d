package dev.bricard.server.session;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.store.SessionKey;
import dev.bricard.server.store.Store;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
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
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;

/** The sessions in a store, of which a call sees only its owner's. Each is loaded when it is used. Thread safe. */
public final class Sessions {
    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 1000;
    private static final String INLINE_NAME = "inline";

    private final Store store;
    private final Quotas quotas;
    private final Supplier<String> owner;
    private final Watchers watchers = new Watchers();
    private final SessionCache cache;

    /**
     * Starts with none in memory.
     *
     * @param owner gives the owner of the call that the current thread serves
     * @param background where snapshots are made
     */
    public Sessions(Store store, Quotas quotas, Supplier<String> owner, Executor background) {
        this.store = store;
        this.quotas = quotas;
        this.owner = owner;
        cache = new SessionCache(
                quotas.get(Quota.LOADED_SESSIONS),
                key -> new LiveSession(key.id(), new Revisions(key, store, background), () -> watchers.wake(key.id())));
    }

    public CreateSessionResponse create(CreateSessionRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_CREATE, request.getRequestId(), request.getDocumentsList());
        Optional<String> earlier = store.createdBy(owner.get(), call.requestId());
        if (earlier.isPresent()) {
            return createdBefore(earlier.get(), call);
        }
        if (store.count(owner.get()) >= quotas.get(Quota.SESSIONS_PER_OWNER)) {
            throw quotas.exceeded(Quota.SESSIONS_PER_OWNER);
        }
        Documents documents = new Documents();
        Documents.Batch batch = documents.add(request.getDocumentsList(), budget);
        String id = UUID.randomUUID().toString();
        Change change = Revisions.describe(call, batch, Revisions.FIRST);
        String made = cache.use(key(id), session -> session.begin(call, documents, batch, change));
        return made.equals(id)
                ? CreateSessionResponse.newBuilder()
                        .setSession(id)
                        .setChange(change)
                        .build()
                : createdBefore(made, call);
    }

    private CreateSessionResponse createdBefore(String id, Call call) {
        CreateSessionResponse.Builder response =
                CreateSessionResponse.newBuilder().setSession(id);
        store.entry(id, Revisions.FIRST.revision()).map(call::firstAnswer).ifPresent(response::setChange);
        return response.build();
    }

    public Session snapshot(String id) {
        return cache.use(key(id), LiveSession::snapshot);
    }

    public boolean exists(String id) {
        return store.revision(key(id)).isPresent();
    }

    public ListSessionsResponse list(ListSessionsRequest request) {
        if (request.getPageSize() < 0) {
            throw Form.bad("", "pageSize", "The page size is " + request.getPageSize() + ", which is below 0.");
        }
        int size = request.getPageSize() == 0 ? USUAL_PAGE : Math.min(request.getPageSize(), LARGEST_PAGE);
        List<ByteString> found = store.summaries(owner.get(), request.getPageToken(), size + 1);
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

    public void delete(DeleteSessionRequest request, Budget budget) {
        with(request.getSession(), budget, session -> {
            session.delete(request);
            return true;
        });
    }

    public EditResponse edit(EditRequest request, Budget budget) {
        return with(request.getSession(), budget, session -> session.edit(request, budget));
    }

    public Change undo(UndoRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_UNDO, request.getRequestId(), List.of());
        return with(request.getSession(), budget, session -> session.takeBack(call, request, budget));
    }

    public Change redo(RedoRequest request, Budget budget) {
        Call call = Call.of(Cause.CAUSE_REDO, request.getRequestId(), List.of());
        return with(request.getSession(), budget, session -> session.takeBack(call, request, budget));
    }

    /** The listener is told whenever the watch may have something new, and must only schedule work. */
    public Watch watch(WatchRequest request, Runnable listener) {
        String id = request.getSession();
        Watch watch = new Watch(key(id), request.getAfterRevision(), store, watchers, () -> snapshot(id), listener);
        watchers.add(id, watch);
        return watch;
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
            return with(source.getStored().getSession(), budget, session -> session.read(source.getStored(), reader));
        }
        Documents documents = new Documents();
        InlineDocuments inline = DocumentKind.inline(source, INLINE_NAME);
        documents.add(inline.getDocumentsList(), budget).commit(0);
        return reader.apply(new View(documents, documents.resolve(inline.getDocument()), 0));
    }

    /** Runs an action on a session, and again whenever another daemon changed the session first. */
    <R> R with(String id, Budget budget, Function<LiveSession, R> action) {
        while (true) {
            try {
                return cache.use(key(id), action);
            } catch (Overtaken again) {
                budget.check();
            }
        }
    }

    private SessionKey key(String id) {
        if (id.isEmpty()) {
            throw Form.bad("", "session", "The request names no session.");
        }
        return new SessionKey(owner.get(), id);
    }

    static Failure notFound(String id) {
        return new Failure(
                ErrorReason.ERROR_REASON_SESSION_NOT_FOUND, id, "session", "There is no session \"" + id + "\".");
    }

    /** Lets the sessions that have not been used for so long leave memory, and returns whether there were any. */
    public boolean unload(Duration idle) {
        return cache.unload(idle);
    }

    /** Tells the watchers of changes that were made through other daemons. */
    public void followReplicas() {
        watchers.wakeThoseBehind(store);
    }

    /** Ends every watch, now and from now on, because the daemon is stopping. */
    public void endWatches() {
        watchers.stop();
    }

    public int loaded() {
        return cache.size();
    }

    public int watches() {
        return watchers.count();
    }
}
