package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.testing.ApiTest;
import dev.bricard.server.testing.Inbox;
import dev.bricard.v1.Change;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.SolveStatus;
import dev.bricard.v1.UndoRequest;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditTest extends ApiTest {
    private static final String ADD_D = "{'addEntity': {'id': 'd', 'point': {'x': 1, 'y': 1}}}";

    private static SketchChange change(EditResponse answer) {
        return answer.getChange().getDocuments(0).getSketch();
    }

    @Test
    void theAnswerCarriesOnlyWhatMoved() {
        String id = host.create(pairs(50));

        EditResponse answer = host.edit(id, set("gap7", 12));

        assertThat(answer.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_APPLIED);
        assertThat(answer.getRevision()).isEqualTo(2);
        assertThat(change(answer).getEntitiesList()).extracting(Entity::getId).containsExactlyInAnyOrder("p7", "q7");
        assertThat(change(answer).getConstraintsList())
                .extracting(Constraint::getId)
                .containsExactly("gap7");
        assertThat(change(answer).getDiagnosis().getFreeEntitiesList()).isEmpty();
        assertThat(change(answer).getDiagnosis().getDegreesOfFreedom()).isEqualTo(150);
        assertAt(change(answer).getEntitiesList(), "q7", 11, 7);
    }

    @Test
    void aWeightSaysWhatGivesWayForOneBatch() {
        String id = host.create(pairs(1));

        EditResponse weighted = host.edit(id, "{'weigh': {'id': 'p0', 'weight': 9}}", set("gap0", 20));
        EditResponse plain = host.edit(id, set("gap0", 22));

        assertAt(change(weighted).getEntitiesList(), "p0", -1, 0);
        assertAt(change(plain).getEntitiesList(), "p0", -2, 0);
    }

    @Test
    void itemsAreAddedChangedSuppressedAndRemoved() {
        String id = host.create(triangle());

        host.edit(id, "{'addConstraint': {'id': 'mid', 'midpoint': {'entities': ['d', 'ab']}}}", ADD_D);
        assertAt(host.sketch(id).getEntitiesList(), "d", 2, 0);

        host.edit(id, "{'changeConstraint': {'id': 'mid', 'coincident': {'entities': ['d', 'c']}}}");
        assertAt(host.sketch(id).getEntitiesList(), "d", 4, 3);

        EditResponse freed = host.edit(
                id,
                "{'suppress': {'id': 'mid', 'suppressed': true}}",
                "{'changeEntity': {'id': 'd', 'point': {'x': 7}}}");
        assertAt(change(freed).getEntitiesList(), "d", 7, 0);
        assertThat(change(freed).getDiagnosis().getFreeEntitiesList()).containsExactly("d");

        assertFails(Code.FAILED_PRECONDITION, "IN_USE", () -> host.edit(id, "{'removeEntity': {'id': 'd'}}"));
        EditResponse removed =
                host.edit(id, "{'removeEntity': {'id': 'd', 'cascade': true}}", "{'removeConstraint': 'level'}");
        assertThat(change(removed).getRemovedEntitiesList()).containsExactly("d");
        assertThat(change(removed).getRemovedConstraintsList()).containsExactlyInAnyOrder("mid", "level");
    }

    @Test
    void aBatchWithOneBadStepChangesNothing() {
        String id = host.create(triangle());
        Session before = host.get(id);

        assertFails(Code.INVALID_ARGUMENT, "UNKNOWN_ID", () -> host.edit(id, ADD_D, set("nothing", 1)));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.edit(id, ADD_D, set("base", -1)));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.edit(id, ADD_D, "{}"));
        assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.edit(id));
        assertFails(Code.NOT_FOUND, "DOCUMENT_NOT_FOUND", () -> host.edit(id, ADD_D, "{'removeDocument': 'other'}"));

        assertThat(host.get(id)).isEqualTo(before);
    }

    @Test
    void anEditThatCannotBeSolvedIsRefusedUnlessTheHostInsists() {
        String id = host.create(triangle());
        Session before = host.get(id);

        EditResponse refused = host.edit(id, set("slope", 9));

        assertThat(refused.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_REFUSED);
        assertThat(refused.getRevision()).isEqualTo(1);
        assertThat(change(refused).getLimits(0).getReachable()).isCloseTo(7, within(1e-2));
        assertThat(host.get(id)).isEqualTo(before);

        EditResponse kept = host.sessions()
                .edit(batch(id, set("slope", 9)).setKeepUnsolved(true).build());

        assertThat(kept.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_APPLIED);
        assertThat(host.get(id).getDocuments(0).getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_CONFLICTING);
        assertThat(host.edit(id, ADD_D).getOutcome()).as("another part").isEqualTo(EditOutcome.EDIT_OUTCOME_APPLIED);
    }

    @Test
    void aTrialAnswersAsTheEditWouldAndKeepsNothing() {
        String id = host.create(triangle());
        Session before = host.get(id);
        EditRequest.Builder request = batch(id, set("base", 5)).setRequestId("r");

        EditResponse tried = host.sessions().edit(request.setTryOnly(true).build());

        assertThat(tried.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_TRIED);
        assertThat(host.get(id)).isEqualTo(before);
        assertThat(change(host.sessions().edit(request.setTryOnly(false).build())))
                .isEqualTo(change(tried));
    }

    @Test
    void aRetryGetsTheFirstAnswerAndAStaleEditIsAborted() {
        String id = host.create(triangle());
        EditRequest request =
                batch(id, ADD_D).setRequestId("r").setExpectedRevision(1).build();
        EditResponse first = host.sessions().edit(request);
        host.edit(id, set("base", 5));

        assertThat(host.sessions().edit(request)).isEqualTo(first);
        assertFails(
                Code.ABORTED,
                "STALE_REVISION",
                () -> host.sessions().edit(request.toBuilder().setRequestId("s").build()));
        assertFails(
                Code.INVALID_ARGUMENT,
                "REQUEST_ID_REUSED",
                () -> host.sessions()
                        .edit(batch(id, set("base", 6)).setRequestId("r").build()));
        assertThat(host.get(id).getRevision()).isEqualTo(3);
    }

    @Test
    void ofRacingEditsThatExpectOneRevisionExactlyOneWins() {
        String id = host.create(pairs(8));
        var stub = SessionServiceGrpc.newStub(host.channel());
        List<Inbox<EditRequest, EditResponse>> calls =
                Stream.generate(Inbox<EditRequest, EditResponse>::new).limit(8).toList();
        for (int i = 0; i < calls.size(); i++) {
            stub.edit(batch(id, set("gap" + i, 11)).setExpectedRevision(1).build(), calls.get(i));
        }

        assertThat(calls)
                .filteredOn(call -> catchThrowableOfType(StatusRuntimeException.class, call::next) == null)
                .hasSize(1);
        assertThat(host.get(id).getRevision()).isEqualTo(2);
    }

    @Test
    void oneBatchSpansDocumentsAllOrNone() {
        String id = host.create(triangle());
        String addArm = "{'addDocument': " + JsonWriter.line(document("arm", pendulum())) + "}";
        String longer = "{'document': 'arm', 'setValue': {'id': 'reach', 'value': 12}}";

        EditResponse refused = host.edit(id, set("slope", 9), addArm, longer);
        assertThat(refused.getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_REFUSED);
        assertThat(host.get(id).getDocumentsList()).hasSize(1);

        host.edit(id, set("slope", 6), addArm, longer);
        assertAt(host.sketch(id).getEntitiesList(), "tip", 12, 0);
        assertThat(assertFails(Code.INVALID_ARGUMENT, "BAD_VALUE", () -> host.edit(id, set("slope", 5))))
                .containsEntry("field", "document");
    }

    @Test
    void undoAndRedoRestoreExactlyWhatWasThere() {
        String id = host.create(triangle());
        Sketch first = host.sketch(id);
        assertFails(Code.FAILED_PRECONDITION, "NOTHING_TO_UNDO", () -> host.undo(id));
        host.edit(id, set("base", 5), "{'removeConstraint': 'pin'}");
        Sketch second = host.sketch(id);

        Change undone = host.undo(id);
        assertThat(host.sketch(id)).isEqualTo(first);
        assertThat(List.of(undone.getCanUndo(), undone.getCanRedo())).containsExactly(false, true);

        assertThat(host.redo(id).getRevision()).isEqualTo(4);
        assertThat(host.sketch(id)).isEqualTo(second);

        host.undo(id);
        host.edit(id, ADD_D);
        assertFails(Code.FAILED_PRECONDITION, "NOTHING_TO_REDO", () -> host.redo(id));
    }

    @Test
    void aRetriedUndoTakesBackOneStep() {
        String id = host.create(triangle());
        host.edit(id, set("base", 5));
        host.edit(id, set("base", 6));
        UndoRequest undo = UndoRequest.newBuilder()
                .setSession(id)
                .setRequestId("u")
                .setExpectedRevision(3)
                .build();

        assertThat(host.sessions().undo(undo)).isEqualTo(host.sessions().undo(undo));

        assertAt(host.sketch(id).getEntitiesList(), "b", 5, 0);
        assertFails(
                Code.ABORTED,
                "STALE_REVISION",
                () -> host.sessions().undo(undo.toBuilder().clearRequestId().build()));
    }
}
