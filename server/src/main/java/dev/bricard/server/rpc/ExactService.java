package dev.bricard.server.rpc;

import dev.bricard.server.wire.ExactBatches;
import dev.bricard.v1.ConstructRequest;
import dev.bricard.v1.ConstructResponse;
import dev.bricard.v1.DecideRequest;
import dev.bricard.v1.DecideResponse;
import dev.bricard.v1.ExactServiceGrpc;
import dev.bricard.v1.IntersectRequest;
import dev.bricard.v1.IntersectResponse;
import io.grpc.stub.StreamObserver;

final class ExactService extends ExactServiceGrpc.ExactServiceImplBase {
    private final Calls calls;

    ExactService(Calls calls) {
        this.calls = calls;
    }

    @Override
    public void decide(DecideRequest request, StreamObserver<DecideResponse> host) {
        calls.unary(host, budget -> ExactBatches.answer(request, budget));
    }

    @Override
    public void intersect(IntersectRequest request, StreamObserver<IntersectResponse> host) {
        calls.unary(host, budget -> ExactBatches.answer(request, budget));
    }

    @Override
    public void construct(ConstructRequest request, StreamObserver<ConstructResponse> host) {
        calls.unary(host, budget -> ExactBatches.answer(request, budget));
    }
}
