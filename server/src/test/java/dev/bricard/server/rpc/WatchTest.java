package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.bulky;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.testing.Mirror;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.Change;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Edit;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.Status.Code;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatchTest extends ApiTest {
    private Inbox<WatchRequest, WatchResponse> watch(String session, long after) {
        Inbox<WatchRequest, WatchResponse> inbox = new Inbox<>();
        SessionServiceGrpc.newStub(host.channel())
                .watch(
                        WatchRequest.newBuilder()
                                .setSession(session)
                                .setAfterRevision(after)
                                .build(),
                        inbox);
        return inbox;
    }

    @Test
    void aWatcherCatchesUpAndThenHearsEachChangeThatIsKept() {
        String id = host.create(triangle());
        Change missed = host.edit(id, set("base", 5)).getChange();

        try (var watcher = watch(id, 1)) {
            assertThat(watcher.next().getChange()).isEqualTo(missed);
            host.edit(id, set("slope", 99));
            host.sessions().edit(batch(id, set("base", 6)).setTryOnly(true).build());
            Change undone = host.undo(id);
            assertThat(watcher.next().getChange()).isEqualTo(undone);
        }
    }

    @Test
    void aWatcherWithNoRevisionStartsFromASnapshot() {
        String id = host.create(pairs(20));
        Mirror mirror = new Mirror();

        try (var watcher = watch(id, 0)) {
            mirror.merge(watcher.next().getSnapshot());
            IntStream.range(0, 20).parallel().forEach(i -> host.edit(id, set("gap" + i, 11 + i)));
            for (int revision = 2; revision <= 21; revision++) {
                Change change = watcher.next().getChange();
                assertThat(change.getRevision()).isEqualTo(revision);
                mirror.apply(change);
            }
        }
        mirror.assertMatches(host.get(id));
    }

    @Test
    void aLargeChangeComesInPieces() {
        String id = host.create(triangle());
        var request = EditRequest.newBuilder()
                .setSession(id)
                .addEdits(Edit.newBuilder().setAddDocument(document("big", bulky())));
        Change whole = host.sessions()
                .withMaxInboundMessageSize(Limits.MESSAGE_BYTES)
                .edit(request.build())
                .getChange();

        DocumentChange.Builder joined = DocumentChange.newBuilder();
        try (var watcher = watch(id, 1)) {
            WatchResponse piece;
            do {
                piece = watcher.next();
                assertThat(piece.getChange().getRevision()).isEqualTo(2);
                piece.getChange().getDocumentsList().forEach(joined::mergeFrom);
            } while (piece.getMore());
        }
        assertThat(joined.build().equals(whole.getDocuments(0))).isTrue();
    }

    @Test
    void aWatchEndsWithItsSession() {
        String id = host.create(triangle());
        var watcher = watch(id, 0);
        watcher.next();

        host.sessions()
                .deleteSession(DeleteSessionRequest.newBuilder().setSession(id).build());

        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", watcher::next);
    }

    @Test
    void aRevisionFromTheFutureIsRefused() {
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", watch(host.create(triangle()), 2)::next);
    }
}
