package dev.bricard.server.session;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.store.Entry;
import dev.bricard.server.store.Store;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.ErrorReason;
import dev.bricard.v1.Session;
import dev.bricard.v1.StoredDocument;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One session in memory. Its lock orders every change. */
final class LiveSession {
    private final String id;
    private final Journal journal;
    private final Set<Runnable> watchers = ConcurrentHashMap.newKeySet();

    /** Null until they are loaded, and again whenever the store may hold something else. */
    private @Nullable Documents loaded;

    LiveSession(String id, Journal journal, @Nullable Documents loaded) {
        this.id = id;
        this.journal = journal;
        this.loaded = loaded;
    }

    private Documents documents() {
        if (loaded == null) {
            Documents fresh = new Documents();
            // Not on one call's budget: a host with short deadlines could then never open a large session.
            fresh.restore(journal.load(), Budget.unlimited()).commit(journal.revision());
            loaded = fresh;
        }
        return loaded;
    }

    synchronized long revision() {
        documents();
        return journal.revision();
    }

    synchronized Session snapshot() {
        return Session.newBuilder()
                .addAllDocuments(documents().snapshot())
                .setId(id)
                .setRevision(journal.revision())
                .setCanUndo(journal.canUndo())
                .setCanRedo(journal.canRedo())
                .build();
    }

    synchronized <R> R read(StoredDocument stored, Function<View, R> reader) {
        expect(stored);
        return reader.apply(new View(documents(), documents().resolve(stored.getDocument()), journal.revision()));
    }

    synchronized EditResponse edit(EditRequest request, Budget budget) {
        Form.requireSome(request.getEditsCount(), "edits");
        Call call = Call.of(Cause.CAUSE_EDIT, request.getRequestId(), request.getEditsList());
        Optional<Change> earlier = request.getTryOnly() ? Optional.empty() : journal.earlierAnswer(call);
        if (earlier.isPresent()) {
            return applied(earlier.get());
        }
        expect(request);
        Documents.Batch batch = documents().propose(request.getEditsList(), budget);
        boolean acceptable = batch.sound() || request.getKeepUnsolved();
        if (acceptable && !request.getTryOnly()) {
            return applied(keep(call, batch, 0));
        }
        return EditResponse.newBuilder()
                .setOutcome(acceptable ? EditOutcome.EDIT_OUTCOME_TRIED : EditOutcome.EDIT_OUTCOME_REFUSED)
                .setRevision(journal.revision())
                .setChange(Journal.describe(call, batch, Journal.NOWHERE))
                .build();
    }

    private static EditResponse applied(Change change) {
        return EditResponse.newBuilder()
                .setOutcome(EditOutcome.EDIT_OUTCOME_APPLIED)
                .setRevision(change.getRevision())
                .setChange(change)
                .build();
    }

    /** An undo or a redo. */
    synchronized Change takeBack(Call call, Message request, Budget budget) {
        return journal.earlierAnswer(call).orElseGet(() -> {
            expect(request);
            Documents documents = documents();
            Entry top = journal.top(call.cause());
            return keep(
                    call, documents.restore(Journal.parse(top.inverse()).getDocumentsList(), budget), top.beneath());
        });
    }

    /** Keeps a difference that was worked out away from the lock, on a document as it was at some revision. */
    synchronized Change adopt(Call call, DocumentChange difference, long since, Budget budget) {
        return journal.earlierAnswer(call).orElseGet(() -> {
            if (documents().changedSince(difference.getName(), since)) {
                throw new Failure(
                        ErrorReason.ERROR_REASON_STALE_REVISION,
                        difference.getName(),
                        "document",
                        "The document \"" + difference.getName() + "\" has changed since revision " + since + ".");
            }
            return keep(call, documents().restore(List.of(difference), budget), 0);
        });
    }

    private Change keep(Call call, Documents.Batch batch, long uncovered) {
        // If anything is thrown here, only the store knows whether the change was kept.
        Documents documents = documents();
        loaded = null;
        try {
            Change change = journal.append(call, batch, uncovered);
            batch.commit(change.getRevision());
            loaded = documents;
            return change;
        } finally {
            watchers.forEach(Runnable::run);
        }
    }

    synchronized void delete(DeleteSessionRequest request, Store store) {
        expect(request);
        if (!store.delete(id)) {
            throw Sessions.notFound(id);
        }
        loaded = null;
        watchers.forEach(Runnable::run);
    }

    /** Checks the {@code expected_revision} of any request that has such a field. */
    private void expect(Message request) {
        FieldDescriptor field = request.getDescriptorForType().findFieldByName("expected_revision");
        if (request.hasField(field) && (long) request.getField(field) != revision()) {
            throw new Failure(
                    ErrorReason.ERROR_REASON_STALE_REVISION,
                    id,
                    field.getJsonName(),
                    "The session is at revision " + revision() + ", not " + request.getField(field) + ".");
        }
    }

    /** The listener hears of each change under the lock, so it must only schedule its work. */
    void watch(Runnable listener) {
        watchers.add(listener);
    }

    void unwatch(Runnable listener) {
        watchers.remove(listener);
    }
}
