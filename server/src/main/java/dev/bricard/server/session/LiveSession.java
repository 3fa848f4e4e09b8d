package dev.bricard.server.session;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.store.Entry;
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
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One session in memory. Its lock orders this daemon's changes, and the store orders those of different daemons. */
final class LiveSession {
    private final String id;
    private final Revisions revisions;
    private final Runnable onChange;

    /** Null until they are loaded, and again whenever the store may hold something else. */
    private volatile @Nullable Documents loaded;

    LiveSession(String id, Revisions revisions, Runnable onChange) {
        this.id = id;
        this.revisions = revisions;
        this.onChange = onChange;
    }

    boolean isLoaded() {
        return loaded != null;
    }

    /** The documents as the store has them. Not on a call's budget: a host with short deadlines could then never open a large session. */
    private Documents current() {
        Documents documents = loaded;
        loaded = null;
        if (documents == null || !revisions.catchUp(applyingTo(documents))) {
            documents = new Documents();
            documents.restore(revisions.load(), Budget.unlimited()).commit(revisions.revision());
        }
        loaded = documents;
        return documents;
    }

    private static Consumer<Change> applyingTo(Documents documents) {
        return change ->
                documents.restore(change.getDocumentsList(), Budget.unlimited()).commit(change.getRevision());
    }

    /** Stores the first revision. Returns the session's id, which is another's if a retry of the same call came first. */
    synchronized String begin(Call call, Documents documents, Documents.Batch batch, Change change) {
        String made = revisions.begin(call, batch, change);
        if (made.equals(id)) {
            batch.commit(change.getRevision());
            loaded = documents;
        }
        return made;
    }

    synchronized Session snapshot() {
        return Session.newBuilder()
                .addAllDocuments(current().snapshot())
                .setId(id)
                .setRevision(revisions.revision())
                .setCanUndo(revisions.canUndo())
                .setCanRedo(revisions.canRedo())
                .build();
    }

    synchronized <R> R read(StoredDocument stored, Function<View, R> reader) {
        Documents documents = current();
        expect(stored, revisions.revision());
        return reader.apply(new View(documents, documents.resolve(stored.getDocument()), revisions.revision()));
    }

    synchronized EditResponse edit(EditRequest request, Budget budget) {
        Documents documents = current();
        Form.requireSome(request.getEditsCount(), "edits");
        Call call = Call.of(Cause.CAUSE_EDIT, request.getRequestId(), request.getEditsList());
        Optional<Change> earlier = request.getTryOnly() ? Optional.empty() : revisions.earlierAnswer(call);
        if (earlier.isPresent()) {
            return applied(earlier.get());
        }
        expect(request, revisions.revision());
        Documents.Batch batch = documents.propose(request.getEditsList(), budget);
        boolean acceptable = batch.sound() || request.getKeepUnsolved();
        if (acceptable && !request.getTryOnly()) {
            return applied(keep(call, batch, 0));
        }
        return EditResponse.newBuilder()
                .setOutcome(acceptable ? EditOutcome.EDIT_OUTCOME_TRIED : EditOutcome.EDIT_OUTCOME_REFUSED)
                .setRevision(revisions.revision())
                .setChange(Revisions.describe(call, batch, Revisions.NOWHERE))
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
        Documents documents = current();
        return revisions.earlierAnswer(call).orElseGet(() -> {
            expect(request, revisions.revision());
            Entry top = revisions.top(call.cause());
            return keep(
                    call, documents.restore(Revisions.parse(top.inverse()).getDocumentsList(), budget), top.beneath());
        });
    }

    /** Keeps a difference that was worked out away from the lock, on a document as it was at some revision. */
    synchronized Change adopt(Call call, DocumentChange difference, long since, Budget budget) {
        Documents documents = current();
        return revisions.earlierAnswer(call).orElseGet(() -> {
            if (documents.changedSince(difference.getName(), since)) {
                throw new Failure(
                        ErrorReason.ERROR_REASON_STALE_REVISION,
                        difference.getName(),
                        "document",
                        "The document \"" + difference.getName() + "\" has changed since revision " + since + ".");
            }
            return keep(call, documents.restore(List.of(difference), budget), 0);
        });
    }

    private Change keep(Call call, Documents.Batch batch, long uncovered) {
        // If anything is thrown here, only the store knows whether the change was kept.
        Documents documents = loaded;
        loaded = null;
        try {
            Optional<Change> change = revisions.append(call, batch, uncovered);
            change.ifPresent(kept -> batch.commit(kept.getRevision()));
            loaded = documents;
            return change.orElseThrow(Overtaken::new);
        } finally {
            onChange.run();
        }
    }

    /** Loads nothing, so that even a damaged session can be deleted. */
    synchronized void delete(DeleteSessionRequest request) {
        long revision = revisions.stored();
        expect(request, revision);
        loaded = null;
        if (!revisions.delete(revision)) {
            throw new Overtaken();
        }
        onChange.run();
    }

    /** Checks the {@code expected_revision} of any request that has such a field. */
    private void expect(Message request, long revision) {
        FieldDescriptor field = request.getDescriptorForType().findFieldByName("expected_revision");
        if (request.hasField(field) && (long) request.getField(field) != revision) {
            throw new Failure(
                    ErrorReason.ERROR_REASON_STALE_REVISION,
                    id,
                    field.getJsonName(),
                    "The session is at revision " + revision + ", not " + request.getField(field) + ".");
        }
    }
}
