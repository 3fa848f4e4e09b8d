package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.inline;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.stored;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.BadRequest;
import dev.bricard.server.testing.ApiTest;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Diagnosis;
import dev.bricard.v1.GetMobilityRequest;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.Mobility;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.SolveStatus;
import dev.bricard.v1.Source;
import dev.bricard.v1.Vector;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolveTest extends ApiTest {
    @Test
    void aSketchIsSolvedWithoutASession() {
        SolveResponse answer = host.solve(triangle());

        assertThat(answer.getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        assertThat(answer.getDiagnosis()).isEqualTo(Diagnosis.getDefaultInstance());
        assertAt(answer.getSketch().getEntitiesList(), "c", 4, 3);
        assertThat(host.sessions()
                        .listSessions(ListSessionsRequest.getDefaultInstance())
                        .getSessionsList())
                .isEmpty();
    }

    @Test
    void aConflictIsAnAnswerAndNamesItsConstraints() {
        Constraint.Builder clash =
                json("{'id': 'clash', 'distance': {'entities': ['a', 'b'], 'value': 4.5}}", Constraint.newBuilder());

        SolveResponse answer =
                host.solve(triangle().toBuilder().addConstraints(clash).build());

        assertThat(answer.getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_CONFLICTING);
        assertThat(answer.getDiagnosis().getConflictingList()).singleElement().satisfies(set -> {
            assertThat(set.getConstraintsList()).containsExactlyInAnyOrder("base", "clash");
            assertThat(set.getExplanation()).contains("base", "clash");
        });
    }

    @Test
    void aValueThatCannotBeReachedComesBackWithTheFarthestThatCan() {
        SolveResponse answer = host.sketches()
                .solve(json("{'setValues': [{'id': 'slope', 'value': 9}]}", SolveRequest.newBuilder())
                        .setSketch(triangle())
                        .build());

        assertThat(answer.getStatus()).isNotEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        assertThat(answer.getLimitsList()).singleElement().satisfies(limit -> {
            assertThat(limit.getId()).isEqualTo("slope");
            assertThat(limit.getReachable()).isCloseTo(7, within(1e-2));
        });
    }

    @Test
    void badInputNamesTheIdAndTheField() {
        Sketch.Builder infinite = triangle().toBuilder();
        infinite.getConstraintsBuilder(2).getLengthBuilder().setValue(Double.NaN);
        Sketch.Builder later = triangle().toBuilder();
        later.getConstraintsBuilder(3).setSideValue(99);

        assertThat(refusal("BAD_VALUE", infinite.build()))
                .containsEntry("id", "base")
                .containsEntry("field", "value");
        assertThat(refusal("BAD_VALUE", later.build()))
                .containsEntry("id", "rise")
                .containsEntry("field", "side");
        assertThat(refusal("BAD_VALUE", sketch("{'entities': [{'id': 'a'}]}")))
                .containsEntry("id", "a")
                .containsEntry("field", "kind");
        assertThat(refusal("BAD_VALUE", sketch("{'constraints': [{'id': 'k'}]}")))
                .containsEntry("id", "k");
        assertThat(refusal("BAD_VALUE", sketch("{'dimension': 4}"))).containsEntry("field", "dimension");
        assertThat(refusal(
                        "DUPLICATE_ID", sketch("{'entities': [{'id': 'a', 'point': {}}, {'id': 'a', 'point': {}}]}")))
                .containsEntry("id", "a");
        assertThat(refusal("UNKNOWN_ID", sketch("{'constraints': [{'id': 'k', 'fixed': {'entities': ['z']}}]}")))
                .containsKey("id");
    }

    private Map<String, String> refusal(String reason, Sketch sketch) {
        return assertFails(Code.INVALID_ARGUMENT, reason, () -> host.solve(sketch));
    }

    @Test
    void aBadFieldIsAlsoAFieldViolation() throws InvalidProtocolBufferException {
        var error = catchThrowableOfType(StatusRuntimeException.class, () -> host.solve(sketch("{'dimension': 1}")));

        BadRequest details = StatusProto.fromThrowable(error).getDetails(1).unpack(BadRequest.class);
        assertThat(details.getFieldViolations(0).getField()).isEqualTo("dimension");
    }

    @Test
    void aHugeIdIsRefusedInAnErrorThatStillFits() {
        String huge = "點".repeat(100_000);

        assertFails(
                Code.RESOURCE_EXHAUSTED,
                "LIMIT_EXCEEDED",
                () -> host.solve(sketch("{'entities': [{'id': '" + huge + "', 'point': {}}]}")));
        assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.get(huge));
    }

    @Test
    void mobilityIsGivenForStoredAndInlineSketches() {
        for (Source source : List.of(stored(host.create(pendulum())), inline(pendulum()))) {
            var request = GetMobilityRequest.newBuilder()
                    .setSource(source)
                    .addEntities("tip")
                    .addEntities("pivot");

            List<Mobility> found = host.sketches().getMobility(request.build()).getMobilitiesList();

            assertThat(found).extracting(Mobility::getDegreesOfFreedom).containsExactly(1, 0);
            Vector velocity = found.get(0).getMotions(0).getVelocities(0).getVelocity();
            assertThat(Math.abs(velocity.getX())).isLessThan(1e-6 * Math.abs(velocity.getY()));
        }
    }

    @Test
    void aQueryNeedsASource() {
        var request = GetMobilityRequest.newBuilder().addEntities("tip").build();

        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.sketches().getMobility(request));
    }
}
