package dev.bricard.server.cli;

import dev.bricard.server.json.JsonReader;
import dev.bricard.server.wire.PolygonPieces;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.GridPolygon;
import dev.bricard.v1.RegionServiceGrpc;
import dev.bricard.v1.RoundRequest;
import dev.bricard.v1.RoundResponse;
import io.grpc.Channel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "round",
        description =
                "Round a region, or a Boolean of two, to a grid: inside the exact result, round it, or nearest to it.",
        footer = {
            "",
            "Examples:",
            "  bricard round examples/regions/keep-out.json",
            "  bricard round examples/regions/keep-out.json --mode inner --grid 0.5 --json",
            "  bricard round examples/regions/keep-out.json --output roundings.svg"
        })
final class RoundCommand extends BatchCommand {
    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also draw the exact region against its three roundings, as SVG.")
    private @Nullable String picture;

    RoundCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        return Optional.ofNullable(picture);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        RoundRequest.Builder request = JsonReader.read(file, RoundRequest.newBuilder());
        rounding.mode().ifPresent(request::setMode);
        rounding.grid().ifPresent(request::setDecimalGrid);
        RoundResponse.Builder response = RoundResponse.newBuilder();
        RegionServiceGrpc.newBlockingStub(daemon).round(request.build()).forEachRemaining(response::mergeFrom);
        List<GridPolygon> polygons = PolygonPieces.join(response.getPolygonsList());
        if (picture != null) {
            ExportRequest.Builder drawing = ExportRequest.newBuilder().setFormat(ExportFormat.EXPORT_FORMAT_SVG);
            ExportCommand.save(
                    terminal,
                    picture,
                    drawing.setRegion(request).setCompareRoundings(true).build(),
                    daemon);
        }
        return new Answer(
                Exit.DONE,
                response.clearPolygons().addAllPolygons(polygons).build(),
                () -> List.of(PolygonSummary.of(polygons, response.getGrid()) + ", on a grid of "
                        + Words.number(response.getGrid())));
    }
}
