package dev.bricard.server.rpc;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.profile.Precision;
import dev.bricard.kernel.profile.Profile;
import dev.bricard.kernel.region.Bracket;
import dev.bricard.kernel.region.Cascade;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.region.SnapRounding;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.ArrangementCodec;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.PolygonPieces;
import dev.bricard.server.wire.ProfileCodec;
import dev.bricard.server.wire.RegionCodec;
import dev.bricard.server.wire.SketchCodec;
import dev.bricard.v1.ArrangeRequest;
import dev.bricard.v1.ArrangeResponse;
import dev.bricard.v1.CascadeRequest;
import dev.bricard.v1.CascadeResponse;
import dev.bricard.v1.FindProfileRequest;
import dev.bricard.v1.FindProfileResponse;
import dev.bricard.v1.RegionServiceGrpc;
import dev.bricard.v1.RoundRequest;
import dev.bricard.v1.RoundResponse;
import dev.bricard.v1.SnapRequest;
import dev.bricard.v1.SnapResponse;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class RegionService extends RegionServiceGrpc.RegionServiceImplBase {
    private static final Chunks CHUNKS = new Chunks(Set.of(), Limits.CHUNK_BYTES);

    private final Sessions sessions;
    private final Calls calls;

    RegionService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void round(RoundRequest request, StreamObserver<RoundResponse> host) {
        calls.stream(host, (budget, send) -> {
            Grid grid = RegionCodec.grid(request);
            RoundingMode mode = RegionCodec.mode(request.getMode())
                    .orElseThrow(() -> Form.bad("", "mode", "The request has no mode: inner, outer or nearest."));
            GridRegion rounded = RegionCodec.decode(request).on(grid, budget).round(mode, budget);
            PolygonPieces.cut(rounded)
                    .forEach(piece -> send.accept(RoundResponse.newBuilder()
                            .setGrid(grid.step())
                            .addAllPolygons(piece)
                            .build()));
        });
    }

    @Override
    public void cascade(CascadeRequest request, StreamObserver<CascadeResponse> host) {
        calls.stream(host, (budget, send) -> {
            Grid grid = RegionCodec.grid(request);
            Bracket bracket = Cascade.bracket(RegionCodec.decode(request), request.getRoot(), grid, budget);
            CascadeResponse heading =
                    CascadeResponse.newBuilder().setGrid(grid.step()).build();
            PolygonPieces.cut(bracket.inner())
                    .forEach(piece ->
                            send.accept(heading.toBuilder().addAllInner(piece).build()));
            PolygonPieces.cut(bracket.outer())
                    .forEach(piece ->
                            send.accept(heading.toBuilder().addAllOuter(piece).build()));
        });
    }

    @Override
    public void findProfile(FindProfileRequest request, StreamObserver<FindProfileResponse> host) {
        calls.stream(host, (budget, send) -> {
            Optional<RoundingMode> mode = RegionCodec.mode(request.getMode());
            Grid grid = request.hasDecimalGrid() ? Grid.decimal(request.getDecimalGrid()) : null;
            SolvedDrawing solved = SolvedDrawing.read(sessions, request.getSource(), request.getWorkplane(), budget);
            Precision precision = Precision.of(request.getTolerance(), grid, solved.drawing());
            Profile profile = Profile.of(solved.drawing(), budget);
            List<List<dev.bricard.v1.GridPolygon>> polygons = mode.filter(
                            asked -> profile.faults().isEmpty())
                    .map(asked -> PolygonPieces.cut(profile.polygons(asked, precision, budget)))
                    .orElse(List.of());
            FindProfileResponse heading = FindProfileResponse.newBuilder()
                    .setStatus(SketchCodec.encode(solved.status()))
                    .setDecimalGrid(mode.isPresent() ? precision.grid().step() : 0)
                    .build();
            CHUNKS.cut(ProfileCodec.encode(profile).mergeFrom(heading).build(), FindProfileResponse.class)
                    .forEach(send);
            polygons.forEach(piece ->
                    send.accept(heading.toBuilder().addAllPolygons(piece).build()));
        });
    }

    @Override
    public void arrange(ArrangeRequest request, StreamObserver<ArrangeResponse> host) {
        calls.stream(host, (budget, send) -> {
            List<Segment2> segments = RegionCodec.segments(request.getSegmentsList(), budget);
            Arrangement arrangement = Arrangement.of(segments, point -> ExactPoint.of(point.x(), point.y()), budget);
            CHUNKS.cut(ArrangementCodec.encode(arrangement), ArrangeResponse.class)
                    .forEach(send);
        });
    }

    @Override
    public void snap(SnapRequest request, StreamObserver<SnapResponse> host) {
        calls.stream(host, (budget, send) -> {
            List<Segment2> segments = RegionCodec.segments(request.getSegmentsList(), budget);
            List<List<GridPoint>> polylines = SnapRounding.of(segments, RegionCodec.grid(request), budget);
            CHUNKS.cut(ArrangementCodec.encode(polylines), SnapResponse.class).forEach(send);
        });
    }
}
