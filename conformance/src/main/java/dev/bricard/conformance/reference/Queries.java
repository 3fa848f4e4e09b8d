package dev.bricard.conformance.reference;

import com.google.protobuf.ByteString;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.EnumerateResponse;
import dev.bricard.v1.EnumerationServiceGrpc;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.SketchSolution;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import io.grpc.StatusException;
import java.util.ArrayList;
import java.util.List;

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

    /** The solutions that were read, and whether they are all. */
    record Solutions(List<SketchSolution> list, boolean complete) {}

    static Solutions enumerate(Channel channel, Source source, int most) throws StatusException, InterruptedException {
        var search = EnumerationServiceGrpc.newBlockingV2Stub(channel)
                .enumerate(EnumerateRequest.newBuilder().setSource(source).build());
        List<SketchSolution> solutions = new ArrayList<>();
        boolean complete = false;
        try {
            while (solutions.size() < most && search.hasNext()) {
                EnumerateResponse event = search.read();
                if (event.hasSolution()) {
                    solutions.add(event.getSolution());
                }
                complete |= event.getSummary().getComplete();
            }
            return new Solutions(solutions, complete);
        } finally {
            // H13: to stop reading is not to stop the search.
            search.cancel("The user has seen enough.", null);
        }
    }
}
