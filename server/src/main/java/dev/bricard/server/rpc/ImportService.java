package dev.bricard.server.rpc;

import dev.bricard.kernel.exchange.dxf.DxfImport;
import dev.bricard.kernel.exchange.dxf.ImportedSketch;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.ImportCodec;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.ImportDxfRequest;
import dev.bricard.v1.ImportDxfResponse;
import dev.bricard.v1.ImportServiceGrpc;
import dev.bricard.v1.ImportedLayer;
import io.grpc.stub.StreamObserver;
import java.util.Set;

final class ImportService extends ImportServiceGrpc.ImportServiceImplBase {
    private static final Chunks CHUNKS = new Chunks(Set.of(ImportedLayer.getDescriptor()), Limits.CHUNK_BYTES);

    private final Calls calls;

    ImportService(Calls calls) {
        this.calls = calls;
    }

    @Override
    public void importDxf(ImportDxfRequest request, StreamObserver<ImportDxfResponse> host) {
        calls.stream(host, (budget, send) -> {
            ImportedSketch imported =
                    DxfImport.read(request.getData().toByteArray(), ImportCodec.decode(request), budget);
            CHUNKS.cut(ImportCodec.encode(imported), ImportDxfResponse.class).forEach(send);
        });
    }
}
