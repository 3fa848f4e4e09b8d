package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.ROOT;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bricard.kernel.work.Budget;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.store.Store;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.testing.Transport;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.DaemonLimit;
import dev.bricard.v1.DaemonServiceGrpc;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.Entity;
import dev.bricard.v1.GetLimitsRequest;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.GetSessionResponse;
import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.Model;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolidServiceGrpc;
import dev.bricard.v1.SolveStatus;
import dev.bricard.v1.Source;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class LimitsTest {
    /** Finer than could ever be finished. */
    private static final String ENDLESS = """
            {'source': {'model': {'nodes': [{'id': 'a', 'implicit': {'variables': ['x', 'y', 'z'], 'expression': 'sin(9*x*y) + sin(9*y*z) + sin(9*z*x)'}}],
             'root': 'a', 'bounds': {'min': [-9, -9, -9], 'max': [9, 9, 9]}}}, 'effort': {'resolution': 1e-4}, 'volumeOnly': true}""";

    private static Host limited(Quota quota, long value) {
        return Host.start(Transport.SOCKET, new Daemon(SqliteDatabase.temporary(), new Quotas(Map.of(quota, value))));
    }

    private static void assertPast(Quota quota, ThrowingCallable call) {
        assertThat(assertFails(Code.RESOURCE_EXHAUSTED, "LIMIT_EXCEEDED", call)).containsEntry("id", quota.key());
    }

    private static void awaitRoom(Runnable call) {
        await().atMost(Duration.ofSeconds(60))
                .ignoreException(StatusRuntimeException.class)
                .untilAsserted(call::run);
    }

    @Test
    void theDocsListWhatTheDaemonReports() throws IOException {
        List<String> docs = Files.readAllLines(ROOT.resolve("docs/daemon.md"));
        try (Host host = limited(Quota.JOBS, Quota.JOBS.usual())) {
            List<DaemonLimit> limits = DaemonServiceGrpc.newBlockingStub(host.channel())
                    .getLimits(GetLimitsRequest.getDefaultInstance())
                    .getLimitsList();

            assertThat(limits).hasSameSizeAs(Quota.values()).allSatisfy(limit -> {
                boolean followsHeap = List.of(Quota.MEMORY_BYTES.key(), Quota.MESSAGE_VALUES.key())
                        .contains(limit.getName());
                String start = "| `" + limit.getName() + "` | "
                        + (followsHeap ? "" : String.format(Locale.ROOT, "%,d |", limit.getValue()));
                assertThat(docs).anyMatch(row -> row.startsWith(start) && row.contains(limit.getDescription()));
            });
        }
    }

    @Test
    void anOwnerHasRoomForSoManySessions() {
        try (Host host = limited(Quota.SESSIONS_PER_OWNER, 2)) {
            host.create(triangle());
            String second = host.create(triangle());

            assertPast(Quota.SESSIONS_PER_OWNER, () -> host.create(triangle()));
            host.sessions()
                    .deleteSession(
                            DeleteSessionRequest.newBuilder().setSession(second).build());
            assertThat(host.create(triangle())).isNotEmpty();
        }
    }

    @Test
    void aRequestOfManyEmptyThingsIsRefusedUnparsed() {
        try (Host host = limited(Quota.MESSAGE_VALUES, 1000)) {
            assertPast(
                    Quota.MESSAGE_VALUES,
                    () -> host.solve(Sketch.newBuilder()
                            .addAllEntities(Collections.nCopies(1000, Entity.getDefaultInstance()))
                            .build()));
            assertThat(host.solve(triangle()).getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        }
    }

    @Test
    void aNodeUsedTwiceAtEachOfSixtyLevelsIsRefused() {
        Model.Builder model = json(
                "{'nodes': [{'id': 'n0', 'ball': {'center': [0], 'radius': 1}}], 'root': 'n60', 'bounds': {'min': [-2], 'max': [2]}}",
                Model.newBuilder());
        for (int level = 1; level <= 60; level++) {
            model.addNodesBuilder()
                    .setId("n" + level)
                    .getUnionBuilder()
                    .addAllOperands(Collections.nCopies(2, "n" + (level - 1)));
        }
        MeasureRequest request = MeasureRequest.newBuilder()
                .setSource(Source.newBuilder().setModel(model))
                .build();

        try (Host host = limited(Quota.JOB_SECONDS, 60)) {
            assertFails(
                    Code.RESOURCE_EXHAUSTED,
                    "LIMIT_EXCEEDED",
                    () -> SolidServiceGrpc.newBlockingStub(host.channel())
                            .measure(request)
                            .next());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CALLS", "CALLS_PER_OWNER"})
    void openCallsAreCountedUntilTheyAreCancelled(Quota quota) {
        try (Host host = limited(quota, 1)) {
            String id = host.create(triangle());
            try (var watch = new Inbox<WatchRequest, WatchResponse>()) {
                SessionServiceGrpc.newStub(host.channel())
                        .watch(WatchRequest.newBuilder().setSession(id).build(), watch);
                watch.next();

                assertPast(quota, () -> host.get(id));
            }
            awaitRoom(() -> host.get(id));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JOBS", "JOBS_PER_OWNER"})
    void aFullPoolRefusesJobsButNotEditsAndACancelledJobLeavesIt(Quota quota) {
        try (Host host = limited(quota, 1)) {
            String id = host.create(triangle());
            try (var job = new Inbox<MeasureRequest, MeasureResponse>()) {
                SolidServiceGrpc.newStub(host.channel())
                        .measure(json(ENDLESS, MeasureRequest.newBuilder()).build(), job);
                job.next();

                assertPast(quota, () -> host.solve(triangle()));
                assertThat(host.edit(id, set("base", 5)).getRevision()).isEqualTo(2);
            }
            awaitRoom(() -> host.solve(triangle()));
        }
    }

    @Test
    void aHostThatStopsReadingHoldsItsJobOnlyUntilTheTimeLimit() {
        Daemon daemon = new Daemon(SqliteDatabase.temporary(), new Quotas(Map.of(Quota.JOB_SECONDS, 1L)));
        try (Host host = Host.start(Transport.IN_PROCESS, daemon)) {
            String id = host.sessions()
                    .createSession(CreateSessionRequest.getDefaultInstance())
                    .getSession();
            CompletableFuture<Status> ended = new CompletableFuture<>();
            ClientCall<GetSessionRequest, GetSessionResponse> call =
                    host.channel().newCall(SessionServiceGrpc.getGetSessionMethod(), CallOptions.DEFAULT);
            call.start(
                    new ClientCall.Listener<>() {
                        @Override
                        public void onClose(Status status, Metadata trailers) {
                            ended.complete(status);
                        }
                    },
                    new Metadata());
            call.sendMessage(GetSessionRequest.newBuilder().setSession(id).build());
            call.halfClose();

            assertThat(ended.join().getDescription()).contains(Quota.JOB_SECONDS.key());
        }
    }

    @Test
    void sessionsLeaveMemoryAndComeBackWithTheirHistory() {
        try (Store store = new Store(SqliteDatabase.temporary())) {
            Sessions sessions = new Sessions(
                    store, new Quotas(Map.of(Quota.LOADED_SESSIONS, 2L)), () -> Tokens.LOCAL, Runnable::run);
            List<Session> made = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                String id = sessions.create(
                                CreateSessionRequest.newBuilder()
                                        .addDocuments(document("main", triangle()))
                                        .build(),
                                Budget.unlimited())
                        .getSession();
                sessions.edit(batch(id, set("base", 5 + i / 10.0)).build(), Budget.unlimited());
                made.add(sessions.snapshot(id));
            }

            assertThat(sessions.loaded()).isEqualTo(2);
            assertThat(sessions.unload(Duration.ofHours(1))).isFalse();
            assertThat(sessions.unload(Duration.ZERO)).isTrue();
            assertThatThrownBy(() -> sessions.snapshot("none")).isInstanceOf(Failure.class);
            assertThat(sessions.loaded()).isZero();
            assertThat(made)
                    .allSatisfy(session ->
                            assertThat(sessions.snapshot(session.getId())).isEqualTo(session));
        }
    }
}
