package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.example;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.Entity;
import dev.bricard.v1.GetTravelRequest;
import dev.bricard.v1.ReachedEnd;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.TravelEnd;
import io.grpc.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParameterTest extends ApiTest {
    @Test
    void aChangedParameterComesBackWithWhatItMovedAndIsUndone() {
        String session = host.create(example("rack"));
        Sketch before = host.sketch(session);

        SketchChange change =
                host.edit(session, set("w", 200)).getChange().getDocuments(0).getSketch();

        assertAt(change.getEntitiesList(), "p3", 160, 12);
        assertThat(change.getParametersList())
                .map(each -> Math.round(each.getValue()))
                .containsExactly(200L, 40L);
        assertThat(change.getDiagnosis().getReachedList())
                .map(ReachedEnd::getConstraint)
                .containsExactly("tall");
        host.undo(session);
        assertThat(host.sketch(session)).isEqualTo(before);
    }

    @Test
    void aRangeRefusesAnEditAndEndsASlider() {
        String session = host.create(example("rack"));

        EditResponse refused = host.edit(session, set("w", 300));
        TravelEnd upper = host.sketches()
                .getTravel(GetTravelRequest.newBuilder()
                        .setSource(stored(session))
                        .setId("w")
                        .build())
                .getUpper();

        assertThat(refused.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_REFUSED);
        assertThat(refused.getChange().getDocuments(0).getSketch().getLimitsList())
                .singleElement()
                .satisfies(limit -> assertThat(limit.getReachable()).isCloseTo(200, within(1e-4)));
        assertThat(upper.getValue()).isCloseTo(200, within(1e-4));
        assertThat(upper.getConstraintsList()).contains("wide", "face", "tall");
    }

    @Test
    void parametersAreAddedAndRemovedAndOneInUseStays() {
        String session = host.create(example("rack"));

        host.edit(session, "{'setParameter': {'name': 'half', 'expression': 'w / 2'}}");
        assertThat(host.sketch(session).getParameters(2).getValue()).isEqualTo(60);
        host.edit(session, "{'removeParameter': 'half'}");
        assertThat(host.sketch(session).getParametersCount()).isEqualTo(2);
        assertThat(assertFails(
                        Status.Code.INVALID_ARGUMENT,
                        "UNKNOWN_ID",
                        () -> host.edit(session, "{'removeParameter': 'w'}")))
                .containsEntry("id", "wide");
    }

    @Test
    void eachLayoutMakesItsCopiesInOneStepOfUndo() {
        String session = host.create(example("rack"));
        Sketch before = host.sketch(session);

        host.edit(
                session,
                "{'replicate': {'id': 'row', 'entities': ['hole0'], 'linear': {'count': 2, 'spacing': 20, 'along': 'da'}}}",
                "{'replicate': {'id': 'grid', 'entities': ['p3'], 'grid': {'columns': {'count': 2, 'spacing': 1}, 'rows': {'count': 3, 'spacing': 2}}}}",
                "{'replicate': {'id': 'ring', 'entities': ['p1'], 'circular': {'count': 4, 'center': 'p0'}}}",
                "{'replicate': {'id': 'twin', 'entities': ['hole2'], 'mirror': 'ab'}}",
                "{'replicate': {'id': 'rim', 'entities': ['ab', 'bc', 'cd', 'da'], 'offset': 3}}");

        List<Entity> after = host.sketch(session).getEntitiesList();
        assertAt(after, "p0_row_1", 24, 12);
        assertAt(after, "p3_grid_1_grid_rows_2", 97, 36);
        assertAt(after, "p1_ring_1", 24, 56);
        assertAt(after, "p2_twin_1", 72, -32);
        assertAt(after, "c_rim_1", 117, 47);
        host.undo(session);
        assertThat(host.sketch(session)).isEqualTo(before);
    }
}
