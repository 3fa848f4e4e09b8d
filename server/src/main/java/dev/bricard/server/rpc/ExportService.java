package dev.bricard.server.rpc;

import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.exchange.picture.SketchPicture;
import dev.bricard.kernel.exchange.spatial.MeshFormat;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.session.LiveDocument;
import dev.bricard.server.session.ModelDocument;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.Source;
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
                    if (isModel(request, budget)) {
                        model(request, budget, send).contours();
                    } else if (PlanarExport.isAskedFor(request)) {
                        PlanarExport.run(sessions, request, budget, send);
                    } else {
                        picture(request, budget, send);
                    }
                }
                case EXPORT_FORMAT_STL -> model(request, budget, send).mesh(MeshFormat.STL);
                case EXPORT_FORMAT_3MF -> model(request, budget, send).mesh(MeshFormat.THREE_MF);
                case EXPORT_FORMAT_OBJ -> model(request, budget, send).mesh(MeshFormat.OBJ);
                case EXPORT_FORMAT_UNSPECIFIED -> throw Form.bad("", "format", "The request names no format.");
                case UNRECOGNIZED -> throw Form.unknownNumber("", "format", request.getFormatValue());
            }
        });
    }

    private boolean isModel(ExportRequest request, Budget budget) {
        Source source = request.getSource();
        return request.hasModel()
                || source.hasModel()
                || ((source.hasStored() || source.hasDocuments())
                        && sessions.read(
                                source, budget, view -> view.document(LiveDocument.class) instanceof ModelDocument));
    }

    private ModelExport model(ExportRequest request, Budget budget, Consumer<ExportResponse> send) {
        if (request.hasRegion()) {
            throw Form.bad(
                    "",
                    "region",
                    "A region has no mesh and takes no options of a model. Write it as SVG, DXF or GeoJSON.");
        }
        return new ModelExport(
                request,
                ModelQuery.open(
                        sessions, calls, request.getSource(), request.getModel().getEffort(), budget, send));
    }

    private void picture(ExportRequest request, Budget budget, Consumer<ExportResponse> send) {
        Solution solution = sessions.read(request.getSource(), budget, view -> {
            SketchDocument document = view.document(SketchDocument.class);
            return new Solution(document.sketch(), document.diagnosis(), List.of());
        });
        OutgoingFile file = new OutgoingFile(request, send);
        if (solution.diagnosis().status() != Status.SOLVED) {
            file.warn("The sketch is not solved, so some of it is shown as it was drawn.");
        }
        file.print(SketchPicture.svg(solution.sketch(), solution.diagnosis(), budget));
        file.close();
    }
}
