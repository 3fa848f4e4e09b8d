package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.Engine;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.testing.Transport;
import dev.bricard.v1.Change;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.Status.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two daemons on one PostgreSQL database. */
@Timeout(120)
class ReplicaTest {
    @AutoClose
    private Host first;

    @AutoClose
    private Host second;

    @BeforeEach
    void start(@TempDir Path folder) {
        first = Host.start(Transport.SOCKET, Engine.POSTGRESQL.open(folder));
        second = Host.start(Transport.SOCKET, Engine.POSTGRESQL.open(folder));
    }

    @Test
    void eitherServesTheSessionAsTheOtherLeftIt() {
        String id = first.create(triangle());
        second.edit(id, set("base", 5));
        assertFails(
                Code.ABORTED,
                "STALE_REVISION",
                () -> first.sessions()
                        .edit(batch(id, set("base", 7)).setExpectedRevision(1).build()));
        first.edit(id, set("base", 6));
        second.undo(id);

        assertAt(first.sketch(id).getEntitiesList(), "b", 5, 0);
        assertThat(second.get(id)).isEqualTo(first.get(id));
        second.sessions()
                .deleteSession(DeleteSessionRequest.newBuilder().setSession(id).build());
        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> first.get(id));
    }

    @Test
    void editsSentToBothAtOnceAreEachAppliedOnce() {
        int count = 40;
        String id = first.create(pairs(count));
        List<CompletableFuture<EditResponse>> answers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            EditRequest request =
                    batch(id, set("gap" + i, 11 + i)).setRequestId("edit " + i).build();
            for (Host host : List.of(first, second)) {
                answers.add(CompletableFuture.supplyAsync(
                        () -> host.sessions().edit(request), work -> new Thread(work).start()));
            }
        }

        assertThat(answers.stream().map(CompletableFuture::join).distinct()).hasSize(count);
        assertThat(first.get(id).getRevision()).isEqualTo(count + 1);
        assertThat(second.sketch(id)).isEqualTo(first.sketch(id));
        assertThat(first.sketch(id).getConstraintsList())
                .extracting(gap -> (int) gap.getDistance().getValue())
                .containsExactlyElementsOf(
                        IntStream.range(11, 11 + count).boxed().toList());
    }

    @Test
    void aWatcherHearsOfChangesMadeThroughTheOther() {
        String id = first.create(triangle());
        var watch = new Inbox<WatchRequest, WatchResponse>();
        SessionServiceGrpc.newStub(second.channel())
                .watch(WatchRequest.newBuilder().setSession(id).build(), watch);
        watch.next();

        Change change = first.edit(id, set("base", 5)).getChange();
        assertThat(watch.next().getChange()).isEqualTo(change);

        first.sessions()
                .deleteSession(DeleteSessionRequest.newBuilder().setSession(id).build());
        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", watch::next);
    }
}
