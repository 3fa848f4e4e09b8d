package dev.bricard.conformance;

import static dev.bricard.conformance.Fixtures.changing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.proxy.Proxy;
import dev.bricard.conformance.proxy.Tamper;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Ending;
import dev.bricard.conformance.wire.Transcript;
import dev.bricard.v1.CheckEmptinessResponse;
import dev.bricard.v1.Circle;
import dev.bricard.v1.ConstraintSet;
import dev.bricard.v1.CoverResponse;
import dev.bricard.v1.Degeneracy;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.Emptiness;
import dev.bricard.v1.Enclosure;
import dev.bricard.v1.EnumerateResponse;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.MeshPiece;
import dev.bricard.v1.PlanarOptions;
import dev.bricard.v1.RoundRequest;
import dev.bricard.v1.RoundResponse;
import dev.bricard.v1.RoundingMode;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.Vector;
import dev.bricard.v1.WatchResponse;
import io.grpc.StatusException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each faulty server is the real daemon behind a proxy that spoils one thing. */
class FaultyServersIT {
    private record Fault(String name, Supplier<Tamper> tamper, String failingCase, String complaint) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Fault> faults() {
        return Stream.of(
                new Fault(
                        "a flipped solution",
                        answers(changing(Vector.Builder.class, point -> point.setY(-point.getY()))),
                        "the solution is on the side drawn",
                        "apex.point.y: expected 3"),
                new Fault(
                        "a near miss called solved",
                        answers(changing(
                                Circle.Builder.class, circle -> circle.setRadius(circle.getRadius() * (1 + 1e-5)))),
                        "every kind of flat constraint",
                        "the constraint c12 to hold"),
                new Fault(
                        "a mirrored body",
                        answers(changing(Vector.Builder.class, point -> point.setZ(2 - point.getZ()))),
                        "a body keeps its shape",
                        "a rigid motion of"),
                new Fault(
                        "a conflicting set that is not minimal",
                        answers(changing(ConstraintSet.Builder.class, set -> set.addConstraints("innocent"))),
                        "two conflicts are named apart",
                        "diagnosis.conflicting"),
                new Fault(
                        "a dropped solution called complete",
                        FaultyServersIT::droppingTheLastSolution,
                        "eight circles of Apollonius",
                        "count: expected 8, but got 7"),
                new Fault(
                        "a search cut short and called complete",
                        answers(changing(Enumeration.Builder.class, summary -> summary.setComplete(true))),
                        "first few of a trillion",
                        "complete: expected false"),
                new Fault(
                        "a solution sent twice",
                        () -> Tamper.answering(
                                answer -> answer instanceof EnumerateResponse event && event.hasSolution()
                                        ? List.of(answer, answer)
                                        : List.of(answer)),
                        "a triangle has two solutions",
                        "one that was sent before"),
                new Fault(
                        "an inner rounding that sticks out",
                        requests(changing(
                                RoundRequest.Builder.class,
                                round -> round.setMode(RoundingMode.ROUNDING_MODE_NEAREST))),
                        "an inner rounding lies inside",
                        "sticks out of the exact region"),
                new Fault(
                        "an inner rounding that is empty",
                        answers(changing(RoundResponse.Builder.class, RoundResponse.Builder::clearPolygons)),
                        "an inner rounding lies inside",
                        "lost too far from the boundary"),
                new Fault(
                        "an outer file that cuts into the part",
                        requests(changing(
                                PlanarOptions.Builder.class,
                                options -> options.setMode(RoundingMode.ROUNDING_MODE_INNER))),
                        "a rounded file keeps its promise",
                        "nearest: expected at least 5"),
                new Fault(
                        "an edit applied twice",
                        requests(changing(EditRequest.Builder.class, EditRequest.Builder::clearRequestId)),
                        "a retried edit is applied once",
                        "revision"),
                new Fault(
                        "a stale write let through",
                        requests(changing(EditRequest.Builder.class, EditRequest.Builder::clearExpectedRevision)),
                        "a stale write is aborted",
                        "but got success"),
                new Fault(
                        "a tried edit that is kept",
                        requests(changing(EditRequest.Builder.class, EditRequest.Builder::clearTryOnly)),
                        "only tried is answered",
                        "EDIT_OUTCOME_TRIED"),
                new Fault(
                        "a change that hides a removal",
                        answers(changing(SketchChange.Builder.class, SketchChange.Builder::clearRemovedConstraints)),
                        "the changes add up",
                        "constraints.left"),
                new Fault(
                        "a watch with a gap",
                        () -> Tamper.answering(answer -> answer instanceof WatchResponse event
                                        && event.getChange().getRevision() == 4
                                ? List.of()
                                : List.of(answer)),
                        "changes that race arrive",
                        "each.*.change.revision"),
                new Fault(
                        "an enclosure that misses",
                        answers(changing(Enclosure.Builder.class, volume -> volume.setUpper(volume.getLower()))),
                        "every enclosure of a ball",
                        "an enclosure of 4.18"),
                new Fault(
                        "a cover with a leak",
                        answers(changing(CoverResponse.Builder.class, CoverResponse.Builder::clearBoundary)),
                        "a cover holds the set",
                        "a box round"),
                new Fault(
                        "a guess called a proof",
                        answers(changing(
                                CheckEmptinessResponse.Builder.class,
                                verdict -> verdict.setEmptiness(Emptiness.EMPTINESS_EMPTY))),
                        "a speck below the resolution",
                        "anything but"),
                new Fault(
                        "a degeneracy with a false witness",
                        answers(changing(
                                Degeneracy.Builder.class,
                                found -> found.getWitnessBuilder(0)
                                        .getPointBuilder()
                                        .setZ(1234))),
                        "a spine that lines up",
                        "witness"),
                new Fault(
                        "a mesh with a triangle missing",
                        answers(changing(MeshPiece.Builder.class, piece -> {
                            List<Integer> rest =
                                    piece.getTrianglesList().stream().skip(3).toList();
                            piece.clearTriangles().addAllTriangles(rest);
                        })),
                        "an inner mesh lies inside",
                        "closed: expected true"),
                new Fault(
                        "errors without details",
                        () -> new Tamper() {
                            @Override
                            public void end(Ending ending, Line line) {
                                line.end(Ending.of(ending.status()));
                            }
                        },
                        "an unknown id is named",
                        "error.domain"),
                // The proxy calls the daemon with its own token, whoever asks.
                new Fault("no check of the token", () -> new Tamper() {}, "without the token", "but got success"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void failsItsCaseAndLeavesNoSession(Fault fault) throws StatusException {
        int sessions = Fixtures.sessionCount();
        Result result = judge(fault.tamper(), fault.failingCase());
        assertThat(result.verdict()).isEqualTo(Result.Verdict.FAILED);
        assertThat(result.detail()).contains(fault.complaint()).doesNotContain("cannot be played");
        assertThat(result.calls()).isNotEmpty();
        assertThat(Fixtures.sessionCount()).isEqualTo(sessions);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"the changes add up", "changes that race arrive", "an unknown id is named", "stored at its end"})
    void theProxyAloneSpoilsNothing(String words) {
        assertThat(judge(() -> new Tamper() {}, words).detail()).isEmpty();
    }

    private static Result judge(Supplier<Tamper> tamper, String words) {
        try (Proxy server = new Proxy(Fixtures.CONNECTION.channel(), rpc -> List.of(tamper.get()), new Transcript());
                Connection connection = Fixtures.connect(server.address(), Fixtures.PATIENCE)) {
            return Fixtures.run(new Examiner(connection), Fixtures.SERVER_CASES, words);
        }
    }

    private static Supplier<Tamper> answers(UnaryOperator<Message> change) {
        return () -> Tamper.answering(answer -> List.of(change.apply(answer)));
    }

    private static Supplier<Tamper> requests(UnaryOperator<Message> change) {
        return () -> new Tamper() {
            @Override
            public void request(Message request, Line line) {
                line.request(change.apply(request));
            }
        };
    }

    /** The summary is mended to match, so only the known count can tell. */
    private static Tamper droppingTheLastSolution() {
        AtomicInteger sent = new AtomicInteger();
        UnaryOperator<Message> mend = changing(Enumeration.Builder.class, summary -> {
            List<Integer> order =
                    summary.getOrderList().stream().filter(index -> index != 7).toList();
            summary.clearOrder().addAllOrder(order);
        });
        return Tamper.answering(answer ->
                answer instanceof EnumerateResponse event && event.hasSolution() && sent.incrementAndGet() == 8
                        ? List.of()
                        : List.of(mend.apply(answer)));
    }
}
