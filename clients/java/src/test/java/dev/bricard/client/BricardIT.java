package dev.bricard.client;

import static dev.bricard.v1.Constraint.KindCase.FIXED;
import static dev.bricard.v1.Constraint.KindCase.HORIZONTAL;
import static dev.bricard.v1.Constraint.KindCase.LENGTH;
import static dev.bricard.v1.Node.KindCase.DIFFERENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.Model;
import dev.bricard.v1.Operands;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolidServiceGrpc;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BricardIT {
    /** A segment of length 10 that can turn about its start. */
    private static final Sketch ARM = new SketchBuilder()
            .parameter("w", 10)
            .point("a", 0, 0)
            .point("b", 9, 0)
            .segment("ab", "a", "b")
            .relation("pin", FIXED, "a")
            .expression("width", LENGTH, "w", "ab")
            .build();

    private static Bricard bricard;

    @BeforeAll
    static void startThePlugin() {
        bricard = Bricard.connector().launcher(Path.of("../../bricard")).connect();
    }

    @AfterAll
    static void thePluginStopsWithItsClient() {
        bricard.close();

        assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive))
                .isEmpty();
        assertThatThrownBy(() -> bricard.solve(ARM)).isInstanceOf(BricardException.Cancelled.class);
        try (Bricard gone = another().patience(Duration.ofMillis(200)).connect()) {
            assertThatThrownBy(() -> gone.solve(ARM)).isInstanceOf(BricardException.Unavailable.class);
        }
    }

    @Test
    void theCopyFollowsEditsAndUndo() {
        RemoteSession session = bricard.create("arm", ARM);
        SessionView before = session.view();

        session.setValue("w", 4);
        session.edit(new SketchBuilder().relation("level", HORIZONTAL, "ab").additions(""));

        assertAt(session.view().sketch(), 4, 0);
        assertThat(session.view()).isEqualTo(bricard.open(session.id()).view());
        session.undo();
        session.undo();
        assertThat(session.view().sketch()).isEqualTo(before.sketch());
    }

    @Test
    void anErrorHasItsClassReasonAndId() {
        RemoteSession session = bricard.create("arm", ARM);

        assertThatThrownBy(() -> session.setValue("nothing", 1))
                .isInstanceOfSatisfying(BricardException.InvalidRequest.class, error -> {
                    assertThat(error.reason()).isEqualTo("UNKNOWN_ID");
                    assertThat(error.id()).isEqualTo("nothing");
                });
    }

    @Test
    void aStaleEditCatchesUpAndSaysSo() {
        RemoteSession session = bricard.create("arm", ARM);
        bricard.open(session.id()).setValue("w", 3);

        assertThatThrownBy(() -> session.setValue("w", 4)).isInstanceOf(BricardException.StaleRevision.class);

        assertAt(session.view().sketch(), 3, 0);
    }

    @Test
    void aDragThatIsClosedLeavesNoTrace() {
        RemoteSession session = bricard.create("arm", ARM);

        try (Drag drag = session.drag("b")) {
            drag.move(6, 8);
            assertAt(drag.sketch(), 6, 8);
        }

        assertAt(session.view().sketch(), 10, 0);
        assertThat(bricard.open(session.id()).view().revision()).isEqualTo(1);
    }

    @Test
    void aWatcherSeesEachChangeUntilItIsClosed() {
        RemoteSession session = bricard.create("arm", ARM);
        RemoteSession watcher = bricard.open(session.id());
        session.setValue("w", 3);
        session.setValue("w", 5);
        List<Long> revisions = new ArrayList<>();

        watcher.watch(view -> {
            revisions.add(view.revision());
            if (view.revision() == 3) {
                watcher.close();
            }
        });

        assertThat(revisions).containsExactly(2L, 3L);
        assertThat(watcher.view()).isEqualTo(session.view());
    }

    @Test
    void aModelIsBuiltKeptAndMeasured() {
        Model plate = new ModelBuilder()
                .box("block", List.of(0.0, 0.0), List.of(2.0, 2.0))
                .ball("hole", List.of(1.0, 1.0), 0.5)
                .combine("plate", DIFFERENCE, "block", "hole")
                .within(List.of(-1.0, -1.0), List.of(3.0, 3.0))
                .build();
        RemoteSession session = bricard.create("plate", plate);
        List<MeasureResponse> answers = new ArrayList<>();

        var request = MeasureRequest.newBuilder().setSource(session.source("plate"));
        bricard.stream(SolidServiceGrpc.getMeasureMethod(), request.build(), answers::add);

        assertThat(session.view().model("plate").toMessage()).isEqualTo(plate);
        var area = answers.get(answers.size() - 1).getVolume();
        assertThat(4 - Math.PI / 4).isBetween(area.getLower(), area.getUpper());
    }

    @Test
    void aKindThatDoesNotFitIsRefusedByTheBuilder() {
        assertThatThrownBy(() -> new SketchBuilder().relation("width", LENGTH, "ab"))
                .hasMessageContaining("LENGTH");
        assertThatThrownBy(() -> new ModelBuilder().node("both", Operands.newBuilder()))
                .hasMessageContaining("Operands");
    }

    @Test
    void aWrongTokenIsRefused() {
        try (Bricard other = another().token("wrong").connect()) {
            assertThatThrownBy(() -> other.solve(ARM)).isInstanceOf(BricardException.Unauthorized.class);
        }
    }

    @Test
    void aSilentServerMeetsTheDeadlineOrTheInterrupt() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Bricard waiting = Bricard.connector()
                        .address("127.0.0.1:" + silent.getLocalPort())
                        .timeout(Duration.ofMillis(100))
                        .connect()) {
            assertThatThrownBy(() -> waiting.solve(ARM)).isInstanceOf(BricardException.DeadlineExceeded.class);

            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> waiting.solve(ARM)).isInstanceOf(BricardException.Cancelled.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aLauncherThatFailsIsNamed() {
        assertThatThrownBy(Bricard.connector().launcher(Path.of("./absent"))::connect)
                .hasMessageContaining("Cannot start");
        assertThatThrownBy(Bricard.connector().launcher(Path.of("false"))::connect)
                .hasMessageContaining("ended before");
        assertThatThrownBy(Bricard.connector().launcher(Path.of("echo"))::connect)
                .hasMessageContaining("something other");
    }

    private static Connector another() {
        return Bricard.connector()
                .address(bricard.endpoint().address())
                .token(bricard.endpoint().token());
    }

    private static void assertAt(SketchView sketch, double x, double y) {
        assertThat(Math.hypot(sketch.place("b").getX() - x, sketch.place("b").getY() - y))
                .isLessThan(1e-6);
    }
}
