package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.stored;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.Status.Code;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.reflection.v1.ServiceResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class DaemonTest {
    @AutoClose
    private final Daemon daemon = new Daemon(SqliteDatabase.temporary(), Quotas.USUAL);

    @Test
    void itListensOnLoopbackWithHealthAndReflection() throws IOException {
        String address = daemon.listen(Endpoint.loopback(Tokens.NONE));
        assertThat(address).startsWith("127.0.0.1:");

        try (Host host = Host.connect(address, "");
                var listing = new Inbox<ServerReflectionRequest, ServerReflectionResponse>()) {
            for (String service : List.of("", SessionServiceGrpc.SERVICE_NAME)) {
                assertThat(HealthGrpc.newBlockingStub(host.channel())
                                .check(HealthCheckRequest.newBuilder()
                                        .setService(service)
                                        .build())
                                .getStatus())
                        .isEqualTo(HealthCheckResponse.ServingStatus.SERVING);
            }
            ServerReflectionGrpc.newStub(host.channel()).serverReflectionInfo(listing);
            listing.send(
                    ServerReflectionRequest.newBuilder().setListServices("").build());
            assertThat(listing.next().getListServicesResponse().getServiceList())
                    .extracting(ServiceResponse::getName)
                    .contains(
                            SessionServiceGrpc.SERVICE_NAME,
                            SketchServiceGrpc.SERVICE_NAME,
                            ExportServiceGrpc.SERVICE_NAME);
        }
    }

    @Test
    void metricsCountCallsAndHealthFollowsTheDatabase(@TempDir Path folder) throws IOException {
        try (Daemon watched = new Daemon(SqliteDatabase.in(folder), Quotas.USUAL);
                Host host = Host.connect(watched.listen(Endpoint.loopback(Tokens.NONE)), "")) {
            String monitor =
                    "http://127.0.0.1:" + watched.monitor(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            host.create(triangle());
            assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.undo("none"));

            assertThat(fetch(monitor + "/metrics").body())
                    .contains(
                            "bricard_calls_seconds_count{code=\"NOT_FOUND\",method=\"bricard.v1.SessionService/Undo\"} 1",
                            "bricard_loaded_sessions 1",
                            "jvm_memory_used_bytes");
            for (ServingStatus status : List.of(ServingStatus.NOT_SERVING, ServingStatus.SERVING)) {
                boolean back = status == ServingStatus.SERVING;
                Files.move(
                        folder.resolve(back ? "away" : "sessions.db"), folder.resolve(back ? "sessions.db" : "away"));
                await().atMost(Duration.ofSeconds(30))
                        .until(() -> HealthGrpc.newBlockingStub(host.channel())
                                        .check(HealthCheckRequest.getDefaultInstance())
                                        .getStatus()
                                == status);
                assertThat(fetch(monitor + "/health").statusCode()).isEqualTo(back ? 200 : 503);
            }
        }
    }

    private static HttpResponse<String> fetch(String url) {
        return HttpClient.newHttpClient()
                .sendAsync(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    @Test
    void stoppingEndsWatchesAtOnceAndLetsADragFinish() throws IOException {
        try (Host host = Host.connect(daemon.listen(Endpoint.loopback(Tokens.NONE)), "")) {
            String id = host.create(pendulum());
            var watch = new Inbox<WatchRequest, WatchResponse>();
            SessionServiceGrpc.newStub(host.channel())
                    .watch(WatchRequest.newBuilder().setSession(id).build(), watch);
            watch.next();
            var drag = new Inbox<DragRequest, DragResponse>();
            SketchServiceGrpc.newStub(host.channel()).drag(drag);
            drag.send(DragRequest.newBuilder()
                    .setStart(json("{'grips': [{'entity': 'tip'}]}", DragStart.newBuilder())
                            .setSource(stored(id)))
                    .build());
            drag.next();

            CompletableFuture<Void> stopped = CompletableFuture.runAsync(() -> daemon.stop(Duration.ofMinutes(5)));

            assertFails(Code.UNAVAILABLE, "STOPPING", watch::next);
            drag.send(json("{'frame': {'targets': [{'place': {'y': 10}}]}}", DragRequest.newBuilder())
                    .build());
            drag.send(json("{'end': {}}", DragRequest.newBuilder()).build());
            drag.next();
            assertThat(drag.next().getEnded().getRevision()).isEqualTo(2);
            stopped.join();
        }
    }
}
