package dev.bricard.conformance.reference;

import com.google.protobuf.ByteString;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportServiceGrpc;
import io.grpc.Channel;
import io.grpc.StatusException;

/** The streamed queries. H15: an error in mid-stream is thrown, so what came before it is never taken for all. */
final class Queries {
    private Queries() {}

    static ByteString export(Channel channel, ExportRequest request) throws StatusException, InterruptedException {
        var pieces = ExportServiceGrpc.newBlockingV2Stub(channel)
                .withDeadlineAfter(Editor.TIMEOUT)
                .export(request);
        ByteString file = ByteString.EMPTY;
        while (pieces.hasNext()) {
            file = file.concat(pieces.read().getData());
        }
        return file;
    }
}
