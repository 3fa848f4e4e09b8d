package dev.bricard.server.rpc;

import dev.bricard.kernel.mesh.Mesher;
import dev.bricard.kernel.mesh.Meshing;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.MeshCodec;
import dev.bricard.v1.BuildContoursRequest;
import dev.bricard.v1.BuildContoursResponse;
import dev.bricard.v1.BuildMeshRequest;
import dev.bricard.v1.BuildMeshResponse;
import dev.bricard.v1.Contour;
import dev.bricard.v1.MeshServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

final class MeshService extends MeshServiceGrpc.MeshServiceImplBase {
    private final Sessions sessions;
    private final Calls calls;

    MeshService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void buildMesh(BuildMeshRequest request, StreamObserver<BuildMeshResponse> host) {
        ModelQuery.run(sessions, calls, request.getSource(), request.getEffort(), host, query -> {
            Mesher.Options options = new Mesher.Options(
                    MeshCodec.decode(request.getFineness()),
                    request.getSinglePrecision(),
                    !request.getSkipPreview(),
                    !request.getSkipTopology());
            Progress<BuildMeshResponse> reports = query.progress(Function.identity());
            Meshing meshing =
                    Mesher.mesh(query.graph(), request.getNode(), options, query.effort(), (done, preview) -> {
                        preview.ifPresent(mesh -> {
                            MeshCodec.pieces(mesh)
                                    .forEach(piece -> query.send(BuildMeshResponse.newBuilder()
                                            .setPreview(piece)
                                            .build()));
                            query.send(BuildMeshResponse.getDefaultInstance());
                        });
                        reports.report(done, BuildMeshResponse.getDefaultInstance());
                    });
            MeshCodec.pieces(meshing.mesh())
                    .forEach(piece -> query.send(
                            BuildMeshResponse.newBuilder().setMesh(piece).build()));
            query.finish(
                    BuildMeshResponse.newBuilder()
                            .setSummary(MeshCodec.summary(meshing))
                            .build(),
                    Ending.FINISHED);
        });
    }

    @Override
    public void buildContours(BuildContoursRequest request, StreamObserver<BuildContoursResponse> host) {
        ModelQuery.run(sessions, calls, request.getSource(), request.getEffort(), host, query -> {
            Contours contours =
                    new Contours(request.hasFlattening() ? Optional.of(request.getFlattening()) : Optional.empty());
            BuildContoursResponse blank = BuildContoursResponse.getDefaultInstance();
            AtomicInteger index = new AtomicInteger();
            contours.run(query, request.getNode(), MeshCodec.decode(request.getFineness()), blank, slice -> {
                for (Contour piece : MeshCodec.pieces(slice, index.getAndIncrement(), contours.view())) {
                    query.send(blank.toBuilder().setContour(piece).build());
                }
            });
            query.finish(blank, Ending.FINISHED);
        });
    }
}
