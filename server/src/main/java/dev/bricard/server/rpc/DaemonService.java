package dev.bricard.server.rpc;

import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.DaemonServiceGrpc;
import dev.bricard.v1.GetLimitsRequest;
import dev.bricard.v1.GetLimitsResponse;
import io.grpc.stub.StreamObserver;

final class DaemonService extends DaemonServiceGrpc.DaemonServiceImplBase {
    private final Quotas quotas;
    private final Calls calls;

    DaemonService(Quotas quotas, Calls calls) {
        this.quotas = quotas;
        this.calls = calls;
    }

    @Override
    public void getLimits(GetLimitsRequest request, StreamObserver<GetLimitsResponse> host) {
        calls.interactive(host, budget -> quotas.encode());
    }
}
