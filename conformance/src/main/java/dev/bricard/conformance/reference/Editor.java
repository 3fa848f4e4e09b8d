package dev.bricard.conformance.reference;

import dev.bricard.conformance.wire.Changes;
import dev.bricard.conformance.wire.Pieces;
import dev.bricard.v1.Change;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.RedoRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.SessionServiceGrpc.SessionServiceBlockingV2Stub;
import dev.bricard.v1.Source;
import dev.bricard.v1.StoredDocument;
import dev.bricard.v1.UndoRequest;
import io.grpc.Channel;
import io.grpc.Deadline;
import io.grpc.Status;
import io.grpc.StatusException;
import java.time.Duration;
import java.util.UUID;

/** An open session: makes changes, and keeps the copy current. */
final class Editor {
    static final Duration TIMEOUT = Duration.ofSeconds(15);

    private final Channel channel;
    private final Copy copy;

    private Editor(Channel channel, Session session) {
        this.channel = channel;
        copy = new Copy(session);
    }

    static Editor create(Channel channel, CreateSessionRequest.Builder request)
            throws StatusException, InterruptedException {
        // H5, H6: the id is made once, outside the retries.
        CreateSessionRequest once = request.setRequestId(newRequestId()).build();
        CreateSessionResponse made =
                Retry.within(TIMEOUT, deadline -> stub(channel, deadline).createSession(once));
        return new Editor(
                channel,
                Changes.apply(Session.newBuilder().setId(made.getSession()).build(), made.getChange()));
    }

    static Editor open(Channel channel, String session) throws StatusException, InterruptedException {
        return new Editor(channel, fetch(channel, session));
    }

    static String newRequestId() {
        return UUID.randomUUID().toString();
    }

    Copy copy() {
        return copy;
    }

    Source source(String document) {
        return Source.newBuilder()
                .setStored(StoredDocument.newBuilder()
                        .setSession(copy.session().getId())
                        .setDocument(document))
                .build();
    }

    EditOutcome edit(EditRequest.Builder request, Duration timeout) throws StatusException, InterruptedException {
        Session seen = copy.session();
        EditRequest once = request.setSession(seen.getId())
                .setExpectedRevision(seen.getRevision())
                .setRequestId(newRequestId())
                .build();
        EditResponse answer = write(timeout, deadline -> stub(channel, deadline).edit(once));
        // H4: a change that was only tried, or refused, is there to be shown, not kept.
        if (answer.getOutcome() == EditOutcome.EDIT_OUTCOME_APPLIED) {
            accept(answer.getChange());
        }
        return answer.getOutcome();
    }

    void undo() throws StatusException, InterruptedException {
        Session seen = copy.session();
        UndoRequest once = UndoRequest.newBuilder()
                .setSession(seen.getId())
                .setExpectedRevision(seen.getRevision())
                .setRequestId(newRequestId())
                .build();
        accept(write(TIMEOUT, deadline -> stub(channel, deadline).undo(once)).getChange());
    }

    void redo() throws StatusException, InterruptedException {
        Session seen = copy.session();
        RedoRequest once = RedoRequest.newBuilder()
                .setSession(seen.getId())
                .setExpectedRevision(seen.getRevision())
                .setRequestId(newRequestId())
                .build();
        accept(write(TIMEOUT, deadline -> stub(channel, deadline).redo(once)).getChange());
    }

    void accept(Change change) throws StatusException, InterruptedException {
        if (!copy.apply(change)) {
            catchUp();
        }
    }

    void catchUp() throws StatusException, InterruptedException {
        copy.replace(fetch(channel, copy.session().getId()));
    }

    /** H8: after ABORTED the user sees what the other did, and decides again. */
    private <T> T write(Duration timeout, Retry.Attempt<T> attempt) throws StatusException, InterruptedException {
        try {
            return Retry.within(timeout, attempt);
        } catch (StatusException error) {
            if (error.getStatus().getCode() == Status.Code.ABORTED) {
                catchUp();
            }
            throw error;
        }
    }

    /** H9: each attempt starts from nothing, so the pieces of a broken stream are dropped. */
    private static Session fetch(Channel channel, String session) throws StatusException, InterruptedException {
        return Retry.within(TIMEOUT, deadline -> {
            var pieces = stub(channel, deadline)
                    .getSession(
                            GetSessionRequest.newBuilder().setSession(session).build());
            Session.Builder whole = Session.newBuilder();
            while (pieces.hasNext()) {
                Pieces.join(whole, pieces.read().getSession());
            }
            return whole.build();
        });
    }

    /** H2: a deadline on every call. Waiting for the connection within it rides out a restart. */
    private static SessionServiceBlockingV2Stub stub(Channel channel, Deadline deadline) {
        return SessionServiceGrpc.newBlockingV2Stub(channel)
                .withDeadline(deadline)
                .withWaitForReady();
    }
}
