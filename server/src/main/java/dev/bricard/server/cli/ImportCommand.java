package dev.bricard.server.cli;

import com.google.protobuf.ByteString;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.v1.Entity;
import dev.bricard.v1.ImportDxfRequest;
import dev.bricard.v1.ImportDxfResponse;
import dev.bricard.v1.ImportServiceGrpc;
import dev.bricard.v1.ImportedLayer;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = "Read DXF files as sketches, and say what was left out.",
        footer = {
            "",
            "Examples:",
            "  bricard import examples/flange.dxf --output flange.json",
            "  bricard import examples/flange.dxf --layer outline --unit in --output - | bricard profile -"
        })
final class ImportCommand extends BatchCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the sketch, as JSON, to this file or to - (standard output).")
    private @Nullable String output;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Convert lengths into um, mm, cm, m, in or ft. Default: keep the file's numbers.")
    private @Nullable Unit unit;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "Read only this layer, even if it is off or frozen. May be repeated.")
    private List<String> layers = new ArrayList<>();

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        return Optional.ofNullable(output);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        ImportDxfRequest.Builder request =
                ImportDxfRequest.newBuilder().setData(ByteString.copyFrom(file)).addAllLayers(layers);
        if (unit != null) {
            request.setUnit(unit.message);
        }
        ImportDxfResponse.Builder pieces = ImportDxfResponse.newBuilder();
        ImportServiceGrpc.newBlockingStub(daemon).importDxf(request.build()).forEachRemaining(pieces::mergeFrom);
        ImportDxfResponse imported = withWholeLayers(pieces);
        if (output != null) {
            OutputFile.write(terminal, output, JsonWriter.file(imported.getSketch()));
        }
        boolean isAsAsked = imported.getSketch().getEntitiesCount() > 0
                && (unit == null || !imported.getUnitName().isEmpty());
        return new Answer(isAsAsked ? Exit.DONE : Exit.UNFINISHED, imported, () -> words(imported));
    }

    private static ImportDxfResponse withWholeLayers(ImportDxfResponse.Builder pieces) {
        Map<String, ImportedLayer.Builder> whole = new LinkedHashMap<>();
        for (ImportedLayer part : pieces.getLayersList()) {
            whole.computeIfAbsent(part.getName(), name -> ImportedLayer.newBuilder())
                    .mergeFrom(part);
        }
        pieces.clearLayers();
        whole.values().forEach(pieces::addLayers);
        return pieces.build();
    }

    private List<String> words(ImportDxfResponse imported) {
        List<Entity> entities = imported.getSketch().getEntitiesList();
        long points = entities.stream().filter(Entity::hasPoint).count();
        List<String> words = new ArrayList<>();
        words.add(Words.count(entities.size() - points, "curve", "curves") + " and "
                + Words.count(points, "point", "points"));
        words.add(
                imported.getUnitName().isEmpty()
                        ? "unit: the file names none, so its numbers are unchanged"
                        : "unit: " + imported.getUnitName());
        if (imported.getLayersCount() > 0) {
            words.add("layers: "
                    + Words.list(imported.getLayersList().stream()
                            .map(ImportedLayer::getName)
                            .toList()));
        }
        if (imported.getProjected() > 0) {
            words.add(
                    "seen from above: " + Words.count(imported.getProjected(), "entity", "entities") + " not at z = 0");
        }
        imported.getOmissionsList().forEach(omission -> words.add("left out: " + omission.getExplanation()));
        if (output == null) {
            words.add("Give --output to save the sketch.");
        }
        return words;
    }
}
