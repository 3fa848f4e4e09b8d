package dev.bricard.server.rpc;

import dev.bricard.kernel.diagnose.Travel;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.MotionCodec;
import dev.bricard.server.wire.ParameterCodec;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.GetMobilityRequest;
import dev.bricard.v1.GetMobilityResponse;
import dev.bricard.v1.GetTravelRequest;
import dev.bricard.v1.GetTravelResponse;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import io.grpc.stub.StreamObserver;

final class SketchService extends SketchServiceGrpc.SketchServiceImplBase {
    private final Sessions sessions;
    private final Calls calls;

    SketchService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void solve(SolveRequest request, StreamObserver<SolveResponse> host) {
        calls.unary(host, budget -> SketchDocument.solve(request, budget));
    }

    @Override
    public void getMobility(GetMobilityRequest request, StreamObserver<GetMobilityResponse> host) {
        calls.interactive(host, budget -> {
            Form.requireSome(request.getEntitiesCount(), "entities");
            var mobilities = sessions.read(
                    request.getSource(),
                    budget,
                    view -> view.document(SketchDocument.class).mobility(request.getEntitiesList(), budget));
            return GetMobilityResponse.newBuilder()
                    .addAllMobilities(
                            mobilities.stream().map(MotionCodec::encode).toList())
                    .build();
        });
    }

    @Override
    public void getTravel(GetTravelRequest request, StreamObserver<GetTravelResponse> host) {
        calls.unary(
                host,
                budget -> ParameterCodec.encode(sessions.<Travel>read(
                        request.getSource(),
                        budget,
                        view -> view.document(SketchDocument.class).travel(request.getId(), budget))));
    }

    @Override
    public StreamObserver<DragRequest> drag(StreamObserver<DragResponse> host) {
        return new DragCall(sessions, calls, host);
    }
}
