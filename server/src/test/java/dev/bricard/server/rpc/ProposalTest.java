package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.example;
import static dev.bricard.server.testing.Samples.inline;
import static dev.bricard.server.testing.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.v1.Document;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.ProposalServiceGrpc;
import dev.bricard.v1.ProposeConstraintsRequest;
import dev.bricard.v1.ProposeConstraintsResponse;
import dev.bricard.v1.SolveStatus;
import io.grpc.Status;
import org.junit.jupiter.api.Test;

class ProposalTest extends ApiTest {
    private ProposeConstraintsResponse propose(ProposeConstraintsRequest.Builder request) {
        ProposeConstraintsResponse.Builder whole = ProposeConstraintsResponse.newBuilder();
        ProposalServiceGrpc.newBlockingStub(host.channel())
                .proposeConstraints(request.build())
                .forEachRemaining(whole::mergeFrom);
        return whole.build();
    }

    @Test
    void aProposalIsOneEditThatFixesTheSketch() {
        String session = host.create(example("rough-plate"));
        Document before = host.get(session).getDocuments(0);

        ProposeConstraintsResponse proposal = propose(ProposeConstraintsRequest.newBuilder()
                .setSource(stored(session))
                .setDistanceTolerance(1)
                .setAngleTolerance(0.05));
        host.sessions()
                .edit(EditRequest.newBuilder()
                        .setSession(session)
                        .setExpectedRevision(proposal.getRevision())
                        .addAllEdits(proposal.getEditsList())
                        .build());

        Document after = host.get(session).getDocuments(0);
        assertThat(proposal.getLargestMove()).isBetween(0.1, 2.0);
        assertThat(after.getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        assertThat(after.getDiagnosis().getDegreesOfFreedom()).isZero();
        assertThat(after.getDiagnosis().getRedundantList()).isEmpty();
        assertThat(after.getSketch().getConstraintsList())
                .filteredOn(each -> each.hasTangent())
                .hasSize(2);
        host.undo(session);
        assertThat(host.sketch(session)).isEqualTo(before.getSketch());
    }

    @Test
    void anUnknownKindIsRefused() {
        var request = ProposeConstraintsRequest.newBuilder()
                .setSource(inline(example("rough-plate")))
                .addOmit("level");

        assertThat(assertFails(Status.Code.INVALID_ARGUMENT, "BAD_VALUE", () -> propose(request)))
                .containsEntry("field", "omit");
    }
}
