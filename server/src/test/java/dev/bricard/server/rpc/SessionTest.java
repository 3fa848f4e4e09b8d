package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.bulky;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.server.testing.Mirror;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.Document;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.ListSessionsResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionSummary;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolveStatus;
import io.grpc.Status.Code;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionTest extends ApiTest {
    @Test
    void aNewSessionHoldsItsSketchesSolved() {
        CreateSessionResponse created = host.sessions()
                .createSession(CreateSessionRequest.newBuilder()
                        .addDocuments(document("wedge", triangle()))
                        .addDocuments(document("arm", pendulum()))
                        .build());

        Session session = host.get(created.getSession());
        assertThat(session.getRevision()).isEqualTo(1);
        assertThat(session.getCanUndo()).isFalse();
        assertThat(session.getDocumentsList()).extracting(Document::getName).containsExactly("arm", "wedge");
        assertThat(session.getDocuments(0).getDiagnosis().getDegreesOfFreedom()).isEqualTo(1);
        assertAt(session.getDocuments(1).getSketch().getEntitiesList(), "c", 4, 3);
        Mirror mirror = new Mirror();
        mirror.apply(created.getChange());
        mirror.assertMatches(session);
    }

    @Test
    void aSketchThatCannotBeSolvedIsKeptAsDrawn() {
        Sketch.Builder impossible = triangle().toBuilder();
        impossible.getConstraintsBuilder(4).getDistanceBuilder().setValue(50);

        Document kept = host.get(host.create(impossible.build())).getDocuments(0);

        assertThat(kept.getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_CONFLICTING);
        assertThat(kept.getSketch().getEntitiesList()).isEqualTo(impossible.getEntitiesList());
    }

    @Test
    void aRetriedCreationMakesOneSession() {
        var request = CreateSessionRequest.newBuilder().setRequestId("once").addDocuments(document("main", triangle()));

        CreateSessionResponse first = host.sessions().createSession(request.build());

        assertThat(host.sessions().createSession(request.build())).isEqualTo(first);
        assertThat(list(0, "").getSessionsList()).hasSize(1);
        assertFails(
                Code.INVALID_ARGUMENT,
                "REQUEST_ID_REUSED",
                () -> host.sessions().createSession(request.clearDocuments().build()));
    }

    @Test
    void aRefusedCreationLeavesNoSession() {
        var twice = CreateSessionRequest.newBuilder()
                .addDocuments(document("a", triangle()))
                .addDocuments(document("a", triangle()));
        var nameless = CreateSessionRequest.newBuilder().addDocuments(document("", triangle()));

        assertFails(Code.INVALID_ARGUMENT, "DUPLICATE_ID", () -> host.sessions().createSession(twice.build()));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.sessions().createSession(nameless.build()));
        assertThat(list(0, "").getSessionsList()).isEmpty();
    }

    @Test
    void sessionsAreListedInPages() {
        List<String> made =
                Stream.generate(() -> host.create(pendulum())).limit(5).sorted().toList();
        host.edit(made.get(0), set("reach", 12));

        ListSessionsResponse first = list(3, "");
        ListSessionsResponse second = list(3, first.getNextPageToken());

        assertThat(first.getSessionsList()).extracting(SessionSummary::getId).isEqualTo(made.subList(0, 3));
        assertThat(second.getSessionsList()).extracting(SessionSummary::getId).isEqualTo(made.subList(3, 5));
        assertThat(second.getNextPageToken()).isEmpty();
        assertThat(first.getSessions(0).getRevision()).isEqualTo(2);
        assertThat(first.getSessions(0).getDocumentsList()).containsExactly("main");
    }

    private ListSessionsResponse list(int size, String token) {
        return host.sessions()
                .listSessions(ListSessionsRequest.newBuilder()
                        .setPageSize(size)
                        .setPageToken(token)
                        .build());
    }

    @Test
    void aDeletedSessionIsGone() {
        String id = host.create(triangle());
        var request = DeleteSessionRequest.newBuilder().setSession(id);

        assertFails(
                Code.ABORTED,
                "STALE_REVISION",
                () -> host.sessions()
                        .deleteSession(request.setExpectedRevision(7).build()));
        host.sessions().deleteSession(request.setExpectedRevision(1).build());

        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.get(id));
        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.edit(id, set("base", 5)));
        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.sessions().deleteSession(request.build()));
    }

    @Test
    void aLargeSessionArrivesInPiecesThatADefaultClientAccepts() {
        var request = CreateSessionRequest.newBuilder()
                .addDocuments(document("main", bulky()))
                .build();
        String id = host.sessions()
                .withMaxInboundMessageSize(Limits.MESSAGE_BYTES)
                .createSession(request)
                .getSession();

        assertThat(host.sketch(id).equals(bulky())).isTrue();
        assertThat(host.get(id).getDocuments(0).getDiagnosis().getFreeEntitiesCount())
                .isEqualTo(bulky().getEntitiesCount());
    }
}
