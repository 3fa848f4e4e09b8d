package dev.bricard.server.cli;

import dev.bricard.server.json.JsonReader;
import dev.bricard.server.wire.PolygonPieces;
import dev.bricard.v1.FindProfileRequest;
import dev.bricard.v1.FindProfileResponse;
import dev.bricard.v1.GridPolygon;
import dev.bricard.v1.PlanarOptions;
import dev.bricard.v1.ProfileFace;
import dev.bricard.v1.RegionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolveStatus;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "profile",
        description = "Solve sketches and find their closed regions, or say where an outline is open or crosses.",
        footer = {
            "",
            "Examples:",
            "  bricard profile examples/gasket.json",
            "  bricard profile examples/gasket.json --mode outer --tolerance 0.05 --json"
        })
final class ProfileCommand extends BatchCommand {
    @Mixin
    private OutlineOptions outlines = new OutlineOptions();

    ProfileCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        PlanarOptions options = outlines.message();
        FindProfileRequest.Builder request = FindProfileRequest.newBuilder()
                .setSource(Source.newBuilder().setSketch(JsonReader.read(file, Sketch.newBuilder())))
                .setWorkplane(options.getWorkplane())
                .setMode(options.getMode())
                .setTolerance(options.getTolerance());
        if (options.hasDecimalGrid()) {
            request.setDecimalGrid(options.getDecimalGrid());
        }
        FindProfileResponse.Builder pieces = FindProfileResponse.newBuilder();
        RegionServiceGrpc.newBlockingStub(daemon).findProfile(request.build()).forEachRemaining(pieces::mergeFrom);
        List<GridPolygon> polygons = PolygonPieces.join(pieces.getPolygonsList());
        FindProfileResponse profile =
                pieces.clearPolygons().addAllPolygons(polygons).build();
        boolean sound = isSolved(profile) && profile.getFaultsCount() == 0;
        return new Answer(sound ? Exit.DONE : Exit.UNFINISHED, profile, () -> words(profile));
    }

    private static boolean isSolved(FindProfileResponse profile) {
        return profile.getStatus() == SolveStatus.SOLVE_STATUS_SOLVED;
    }

    private static List<String> words(FindProfileResponse profile) {
        List<String> words = new ArrayList<>();
        words.add(Words.count(profile.getFacesCount(), "face", "faces") + ", "
                + Words.count(profile.getFaultsCount(), "fault", "faults")
                + (isSolved(profile) ? "" : ", and the sketch is not solved"));
        profile.getFaultsList().forEach(fault -> words.add(fault.getExplanation()));
        for (ProfileFace face : profile.getFacesList()) {
            words.add((face.hasIslandOf() ? "island: " : "face: ") + curves(face.getOuter()));
            face.getHolesList().forEach(hole -> words.add("  hole: " + curves(hole)));
        }
        if (profile.getDecimalGrid() > 0 && profile.getFaultsCount() == 0) {
            words.add("on a grid of " + Words.number(profile.getDecimalGrid()) + ": "
                    + PolygonSummary.of(profile.getPolygonsList(), profile.getDecimalGrid()));
        }
        return words;
    }

    private static String curves(ProfileFace.Outline outline) {
        return Words.list(outline.getStretchesList().stream()
                .map(ProfileFace.Stretch::getCurve)
                .toList());
    }
}
