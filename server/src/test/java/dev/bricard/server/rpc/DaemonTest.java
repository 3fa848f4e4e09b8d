package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveStatus;
import io.grpc.Status.Code;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.reflection.v1.ServiceResponse;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DaemonTest {
    @AutoClose
    private final Daemon daemon = new Daemon(SqliteDatabase.temporary());

    @Test
    void itListensOnLoopbackWithHealthAndReflection() throws IOException {
        String address = daemon.listen(0, null);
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
    void withATokenEveryCallMustCarryIt() throws IOException {
        BearerToken token = BearerToken.random();
        String address = daemon.listen(0, token);

        for (String wrong : List.of("", "guess", token.secret() + "x")) {
            try (Host stranger = Host.connect(address, wrong)) {
                assertFails(Code.UNAUTHENTICATED, "BAD_TOKEN", () -> stranger.solve(triangle()));
                assertFails(Code.UNAUTHENTICATED, "BAD_TOKEN", () -> stranger.get("any"));
                assertFails(
                        Code.UNAUTHENTICATED,
                        "BAD_TOKEN",
                        () -> HealthGrpc.newBlockingStub(stranger.channel())
                                .check(HealthCheckRequest.getDefaultInstance()));
            }
        }
        try (Host owner = Host.connect(address, token.secret())) {
            assertThat(owner.solve(triangle()).getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        }
    }
}
