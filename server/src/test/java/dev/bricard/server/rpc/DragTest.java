package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.entity;
import static dev.bricard.server.testing.Samples.inline;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.stored;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.server.testing.Inbox;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.Source;
import io.grpc.Status.Code;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DragTest extends ApiTest {
    private static final String TIP = "{'grips': [{'entity': 'tip'}]}";
    private static final DragRequest END =
            json("{'end': {'requestId': 'drop'}}", DragRequest.newBuilder()).build();

    private Inbox<DragRequest, DragResponse> open() {
        Inbox<DragRequest, DragResponse> drag = new Inbox<>();
        SketchServiceGrpc.newStub(host.channel()).drag(drag);
        return drag;
    }

    private Inbox<DragRequest, DragResponse> start(Source source, String start) {
        var drag = open();
        drag.send(DragRequest.newBuilder()
                .setStart(json(start, DragStart.newBuilder()).setSource(source))
                .build());
        assertThat(drag.next().hasStarted()).isTrue();
        return drag;
    }

    private static DragRequest frame(long sequence, double... xy) {
        DragFrame.Builder frame = DragFrame.newBuilder().setSequence(sequence);
        for (int i = 0; i < xy.length; i += 2) {
            frame.addTargetsBuilder().getPlaceBuilder().setX(xy[i]).setY(xy[i + 1]);
        }
        return DragRequest.newBuilder().setFrame(frame).build();
    }

    private static DragMoved move(Inbox<DragRequest, DragResponse> drag, double... xy) {
        drag.send(frame(0, xy));
        return drag.next().getMoved();
    }

    @Test
    void nothingIsStoredUntilTheEndWhichIsOneStepOfUndo() {
        String id = host.create(pendulum());
        Session before = host.get(id);
        var drag = start(stored(id), TIP);

        DragMoved moved = move(drag, 8, 6);
        assertThat(moved.getReached()).isTrue();
        assertAt(moved.getEntitiesList(), "tip", 8, 6);
        assertThat(moved.getConstraints(0).getAngle().getValue()).isCloseTo(Math.atan2(6, 8), within(1e-6));
        move(drag, 6, 8);
        assertThat(host.get(id)).isEqualTo(before);

        drag.send(END);
        Change ended = drag.next().getEnded();
        assertThat(drag.poll()).isEmpty();
        assertThat(ended.getRevision()).isEqualTo(2);
        assertThat(ended.getCause()).isEqualTo(Cause.CAUSE_DRAG);
        assertAt(host.sketch(id).getEntitiesList(), "tip", 6, 8);
        host.undo(id);
        assertThat(host.get(id).getDocumentsList()).isEqualTo(before.getDocumentsList());
    }

    @Test
    void anUnreachableTargetGivesTheNearestPlace() {
        try (var drag = start(inline(pendulum()), TIP)) {
            DragMoved moved = move(drag, 12, 16);

            assertThat(moved.getReached()).isFalse();
            assertAt(moved.getEntitiesList(), "tip", 6, 8);
        }
    }

    @Test
    void framesMayBeSkippedButNeverTheLast() {
        String id = host.create(pendulum());
        var drag = start(stored(id), TIP);
        int count = 2000;

        for (int i = 1; i <= count; i++) {
            drag.send(frame(i, 10 * Math.cos(Math.PI / 2 * i / count), 10 * Math.sin(Math.PI / 2 * i / count)));
        }
        drag.send(END);

        List<Long> answered = new ArrayList<>();
        for (DragResponse answer = drag.next(); answer.hasMoved(); answer = drag.next()) {
            answered.add(answer.getMoved().getSequence());
        }
        assertThat(answered)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith((long) count)
                .hasSizeLessThan(count);
        assertAt(host.sketch(id).getEntitiesList(), "tip", 0, 10);
    }

    @Test
    void severalThingsAreHeldAtOnce() {
        try (var drag = start(inline(pairs(2)), "{'grips': [{'entity': 'p0'}, {'entity': 'q0'}, {'entity': 'q1'}]}")) {
            DragMoved moved = move(drag, 1, 1, 9, 7, 13, 1);

            assertAt(moved.getEntitiesList(), "q0", 9, 7);
            assertAt(moved.getEntitiesList(), "p1", 3, 1);
        }
    }

    @Test
    void aCurveIsCarriedWholeOrMadeToPassThrough() {
        Sketch ring = sketch(
                "{'entities': [{'id': 'o', 'point': {}}, {'id': 'ring', 'circle': {'center': 'o', 'radius': 2}}]}");

        try (var drag = start(inline(ring), "{'grips': [{'entity': 'ring', 'from': {'x': 2}}]}")) {
            assertAt(move(drag, 5, 0).getEntitiesList(), "o", 3, 0);
        }
        String through =
                "{'grips': [{'entity': 'ring', 'mode': 'GRIP_MODE_THROUGH', 'from': {'x': 2}}], 'weights': [{'id': 'o', 'weight': 1e6}]}";
        try (var drag = start(inline(ring), through)) {
            assertThat(entity(move(drag, 5, 0).getEntitiesList(), "ring")
                            .getCircle()
                            .getRadius())
                    .isCloseTo(5, within(1e-2));
        }
    }

    @Test
    void aBodyIsMovedAndTurnedAndGivesItsPose() {
        Sketch part = pairs(1).toBuilder()
                .clearConstraints()
                .addEntities(json("{'id': 'part', 'body': {'members': ['p0', 'q0']}}", Entity.newBuilder()))
                .build();

        try (var drag = start(inline(part), "{'grips': [{'entity': 'part', 'from': {}}]}")) {
            drag.send(json(
                            "{'frame': {'targets': [{'place': {'x': 1, 'y': 2}, 'turn': {'z': 1}}]}}",
                            DragRequest.newBuilder())
                    .build());
            List<Entity> moved = drag.next().getMoved().getEntitiesList();

            assertAt(moved, "q0", 1 + 10 * Math.cos(1), 2 + 10 * Math.sin(1));
            assertThat(entity(moved, "part").getPose(2)).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void aDragThatIsClosedOrCancelledOrStillLeavesNoTrace() {
        String id = host.create(pendulum());
        Session before = host.get(id);

        var closed = start(stored(id), TIP);
        move(closed, 8, 6);
        closed.halfClose();
        assertThat(closed.poll()).isEmpty();
        try (var cancelled = start(stored(id), TIP)) {
            move(cancelled, 8, 6);
        }
        var still = start(stored(id), TIP);
        still.send(END);
        assertThat(still.next().getEnded().getRevision()).isZero();

        assertThat(host.get(id)).isEqualTo(before);
    }

    @Test
    void aDragIsAbortedIfItsSketchWasEditedMeanwhile() {
        String id = host.create(pendulum());
        var drag = start(stored(id), TIP);
        move(drag, 8, 6);

        host.edit(id, set("reach", 20));
        drag.send(END);

        assertFails(Code.ABORTED, "STALE_REVISION", drag::next);
        assertAt(host.sketch(id).getEntitiesList(), "tip", 20, 0);
    }

    @Test
    void aChangeToAnotherDocumentDoesNotAbortIt() {
        String id = host.create(pendulum());
        var drag = start(stored(id), TIP);
        move(drag, 8, 6);

        host.edit(id, "{'addDocument': {'name': 'notes', 'sketch': {}}}");
        drag.send(END);

        assertThat(drag.next().getEnded().getRevision()).isEqualTo(3);
    }

    @Test
    void stepsThatMakeNoSenseAreRefused() {
        var headless = open();
        headless.send(frame(1, 0, 0));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", headless::next);

        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> move(start(inline(pendulum()), TIP), 1, 2, 3, 4));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> move(start(inline(pendulum()), TIP), Double.NaN, 0));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> start(inline(pendulum()), "{}"));
        assertFails(Code.INVALID_ARGUMENT, "UNKNOWN_ID", () -> start(inline(triangle()), TIP));
    }
}
