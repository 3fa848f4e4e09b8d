package dev.bricard.server.rpc;

import com.google.protobuf.ByteString;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.exchange.picture.SketchPicture;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ExportServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.function.Consumer;

final class ExportService extends ExportServiceGrpc.ExportServiceImplBase {
    private final Sessions sessions;
    private final Calls calls;

    ExportService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void export(ExportRequest request, StreamObserver<ExportResponse> host) {
        calls.stream(host, (budget, send) -> {
            switch (request.getFormat()) {
                case EXPORT_FORMAT_SVG, EXPORT_FORMAT_DXF, EXPORT_FORMAT_GEOJSON -> {
                    if (PlanarExport.isAskedFor(request)) {
                        PlanarExport.run(sessions, request, budget, send);
                    } else {
                        picture(request, budget, send);
                    }
                }
                case EXPORT_FORMAT_UNSPECIFIED -> throw Form.bad("", "format", "The request names no format.");
                case UNRECOGNIZED -> throw Form.unknownNumber("", "format", request.getFormatValue());
            }
        });
    }

    private void picture(ExportRequest request, Budget budget, Consumer<ExportResponse> send) {
        Solution solution = sessions.read(request.getSource(), budget, view -> {
            SketchDocument document = view.document(SketchDocument.class);
            return new Solution(document.sketch(), document.diagnosis(), List.of());
        });
        if (solution.diagnosis().status() != Status.SOLVED) {
            send.accept(ExportResponse.newBuilder()
                    .setWarning("The sketch is not solved, so some of it is shown as it was drawn.")
                    .build());
        }
        sendFile(ByteString.copyFromUtf8(SketchPicture.svg(solution.sketch(), solution.diagnosis(), budget)), send);
    }

    static void sendFile(ByteString file, Consumer<ExportResponse> send) {
        for (int start = 0; start < file.size(); start += Limits.CHUNK_BYTES) {
            int end = Math.min(file.size(), start + Limits.CHUNK_BYTES);
            send.accept(ExportResponse.newBuilder()
                    .setData(file.substring(start, end))
                    .build());
        }
    }
}
