package dev.bricard.server.rpc;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.bricard.kernel.exchange.picture.CoverPicture;
import dev.bricard.kernel.solid.Requirements;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.query.Classification;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Distance;
import dev.bricard.kernel.solid.query.Emptiness;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.SolidCodec;
import dev.bricard.v1.CheckContainmentRequest;
import dev.bricard.v1.CheckContainmentResponse;
import dev.bricard.v1.CheckEmptinessRequest;
import dev.bricard.v1.CheckEmptinessResponse;
import dev.bricard.v1.CheckInterferenceRequest;
import dev.bricard.v1.CheckInterferenceResponse;
import dev.bricard.v1.CheckRequirementsRequest;
import dev.bricard.v1.CheckRequirementsResponse;
import dev.bricard.v1.ClassifyRequest;
import dev.bricard.v1.ClassifyResponse;
import dev.bricard.v1.CoverRequest;
import dev.bricard.v1.CoverResponse;
import dev.bricard.v1.DrawCoverRequest;
import dev.bricard.v1.DrawCoverResponse;
import dev.bricard.v1.Effort;
import dev.bricard.v1.GetEquationsRequest;
import dev.bricard.v1.GetEquationsResponse;
import dev.bricard.v1.GetTopologyRequest;
import dev.bricard.v1.GetTopologyResponse;
import dev.bricard.v1.MeasureDistanceRequest;
import dev.bricard.v1.MeasureDistanceResponse;
import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.SolidServiceGrpc;
import dev.bricard.v1.Source;
import io.grpc.stub.StreamObserver;
import java.util.function.Consumer;

final class SolidService extends SolidServiceGrpc.SolidServiceImplBase {
    private final Sessions sessions;
    private final Calls calls;

    SolidService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    private <R extends Message> void ask(
            Source source, Effort effort, StreamObserver<R> host, Consumer<ModelQuery<R>> work) {
        ModelQuery.run(sessions, calls, source, effort, host, work);
    }

    @Override
    public void classify(ClassifyRequest request, StreamObserver<ClassifyResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Solid solid = query.solid(request.getNode());
            Classification found = solid.classify(
                    SolidCodec.items(request, solid.dimension()),
                    query.effort(),
                    query.progress(count -> ClassifyResponse.getDefaultInstance()));
            query.send(SolidCodec.encode(found, request.getPointsCount() / solid.dimension()));
            query.finish(ClassifyResponse.getDefaultInstance(), found.ending());
        });
    }

    @Override
    public void cover(CoverRequest request, StreamObserver<CoverResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Cover cover = query.solid(request.getNode())
                    .cover(query.precision(), query.effort(), query.progress(SolidCodec::coverVolume));
            SolidCodec.boxes(cover).forEach(query::send);
            query.finish(SolidCodec.coverVolume(cover.volume()), cover.ending());
        });
    }

    @Override
    public void drawCover(DrawCoverRequest request, StreamObserver<DrawCoverResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            DrawCoverResponse nothing = DrawCoverResponse.getDefaultInstance();
            CoverPicture picture = CoverPicture.of(
                    query.solid(request.getNode()), query.precision(), query.effort(), query.progress(area -> nothing));
            ByteString file = ByteString.copyFromUtf8(picture.svg());
            for (int start = 0; start < file.size(); start += Limits.CHUNK_BYTES) {
                ByteString piece = file.substring(start, Math.min(file.size(), start + Limits.CHUNK_BYTES));
                query.send(DrawCoverResponse.newBuilder().setSvg(piece).build());
            }
            query.finish(nothing, picture.cover().ending());
        });
    }

    @Override
    public void checkEmptiness(CheckEmptinessRequest request, StreamObserver<CheckEmptinessResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Emptiness found = query.solid(request.getNode())
                    .emptiness(query.precision(), query.effort(), query.progress(SolidCodec::emptiness));
            query.finish(SolidCodec.emptiness(found), found.ending());
        });
    }

    @Override
    public void measure(MeasureRequest request, StreamObserver<MeasureResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Solid solid = query.solid(request.getNode());
            Progress<Measurement> progress = query.progress(SolidCodec::encode);
            Measurement found = request.getVolumeOnly()
                    ? solid.volume(query.precision(), query.effort(), progress)
                    : solid.measure(query.precision(), query.effort(), progress);
            query.finish(SolidCodec.encode(found), found.ending());
        });
    }

    @Override
    public void checkInterference(CheckInterferenceRequest request, StreamObserver<CheckInterferenceResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Emptiness shared = query.solid(request.getNode())
                    .interference(
                            other(query, request.getOther()),
                            query.precision(),
                            query.effort(),
                            query.progress(SolidCodec::interference));
            query.finish(SolidCodec.interference(shared), shared.ending());
        });
    }

    @Override
    public void checkContainment(CheckContainmentRequest request, StreamObserver<CheckContainmentResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Emptiness excess = query.solid(request.getNode())
                    .outside(
                            other(query, request.getOther()),
                            query.precision(),
                            query.effort(),
                            query.progress(SolidCodec::containment));
            query.finish(SolidCodec.containment(excess), excess.ending());
        });
    }

    @Override
    public void measureDistance(MeasureDistanceRequest request, StreamObserver<MeasureDistanceResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Distance found = query.solid(request.getNode())
                    .distance(
                            other(query, request.getOther()),
                            query.precision(),
                            query.effort(),
                            query.progress(SolidCodec::encode));
            query.finish(SolidCodec.encode(found), found.ending());
        });
    }

    private static Solid other(ModelQuery<?> query, String id) {
        if (id.isEmpty()) {
            throw Form.bad("", "other", "The request names no other node.");
        }
        return query.solid(id);
    }

    @Override
    public void getTopology(GetTopologyRequest request, StreamObserver<GetTopologyResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Topology found = query.solid(request.getNode())
                    .topology(query.precision(), query.effort(), query.progress(SolidCodec::encode));
            if (request.getWithComplex()) {
                found.complex().map(SolidCodec::encode).ifPresent(query::send);
            }
            query.finish(SolidCodec.encode(found), found.ending());
        });
    }

    @Override
    public void checkRequirements(CheckRequirementsRequest request, StreamObserver<CheckRequirementsResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            Requirements found =
                    Requirements.check(query.graph(), query.precision(), query.effort(), (done, finding) -> {
                        query.advance(done);
                        query.send(CheckRequirementsResponse.newBuilder()
                                .addFindings(SolidCodec.encode(finding))
                                .build());
                    });
            query.finish(
                    CheckRequirementsResponse.newBuilder()
                            .setAllMet(SolidCodec.encode(found.status()))
                            .build(),
                    found.ending());
        });
    }

    @Override
    public void getEquations(GetEquationsRequest request, StreamObserver<GetEquationsResponse> host) {
        ask(request.getSource(), request.getEffort(), host, query -> {
            query.send(SolidCodec.encode(
                    query.solid(request.getNode()).equations(query.effort().budget())));
            query.finish(GetEquationsResponse.getDefaultInstance(), Ending.FINISHED);
        });
    }
}
