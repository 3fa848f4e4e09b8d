package dev.bricard.server.cli;

import dev.bricard.server.json.JsonReader;
import dev.bricard.server.wire.PolygonPieces;
import dev.bricard.v1.CascadeRequest;
import dev.bricard.v1.CascadeResponse;
import dev.bricard.v1.GridPolygon;
import dev.bricard.v1.RegionServiceGrpc;
import io.grpc.Channel;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "cascade",
        description =
                "Bracket the result of Booleans and affine maps of regions between an inner and an outer polygon.",
        footer = {
            "",
            "Examples:",
            "  bricard cascade examples/regions/rosette.json",
            "  bricard cascade --json examples/regions/rosette.json"
        })
final class CascadeCommand extends BatchCommand {
    CascadeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        CascadeRequest request =
                JsonReader.read(file, CascadeRequest.newBuilder()).build();
        CascadeResponse.Builder response = CascadeResponse.newBuilder();
        RegionServiceGrpc.newBlockingStub(daemon).cascade(request).forEachRemaining(response::mergeFrom);
        List<GridPolygon> inner = PolygonPieces.join(response.getInnerList());
        List<GridPolygon> outer = PolygonPieces.join(response.getOuterList());
        return new Answer(
                Exit.DONE,
                response.clearInner()
                        .addAllInner(inner)
                        .clearOuter()
                        .addAllOuter(outer)
                        .build(),
                () -> List.of(
                        "bracketed on a grid of " + Words.number(response.getGrid()),
                        "inner: " + PolygonSummary.of(inner, response.getGrid()),
                        "outer: " + PolygonSummary.of(outer, response.getGrid())));
    }
}
