package dev.bricard.server.rpc;

import dev.bricard.kernel.autoconstrain.AutoConstraints;
import dev.bricard.kernel.autoconstrain.Settings;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.ProposalCodec;
import dev.bricard.v1.ProposalServiceGrpc;
import dev.bricard.v1.ProposeConstraintsRequest;
import dev.bricard.v1.ProposeConstraintsResponse;
import io.grpc.stub.StreamObserver;
import java.util.Set;

final class ProposalService extends ProposalServiceGrpc.ProposalServiceImplBase {
    private static final Chunks PIECES = new Chunks(Set.of(), Limits.CHUNK_BYTES);

    private final Sessions sessions;
    private final Calls calls;

    private record Subject(Sketch sketch, String document, long revision) {}

    ProposalService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void proposeConstraints(ProposeConstraintsRequest request, StreamObserver<ProposeConstraintsResponse> host) {
        calls.stream(host, (budget, send) -> {
            Settings settings = ProposalCodec.decode(request);
            Subject subject = sessions.read(
                    request.getSource(),
                    budget,
                    view -> new Subject(
                            view.document(SketchDocument.class).sketch(),
                            request.getSource().hasStored() ? view.name() : "",
                            view.revision()));
            ProposeConstraintsResponse whole = ProposalCodec.encode(
                    AutoConstraints.propose(subject.sketch, settings, budget), subject.document, subject.revision);
            PIECES.cut(whole, ProposeConstraintsResponse.class).forEach(send);
        });
    }
}
