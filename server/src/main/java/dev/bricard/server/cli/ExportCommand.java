package dev.bricard.server.cli;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.ModelExportOptions;
import dev.bricard.v1.PlanarOptions;
import dev.bricard.v1.RoundRequest;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Write a sketch, a region or a model in the format that the output's extension names: .svg, .dxf, .geojson, .stl, .3mf or .obj.",
            "A 3D model becomes a closed mesh, which with --mode inner or outer is made of steps and is proved to lie on that side. In a flat format it needs --section, --slices or --shadow.",
            "A sketch is solved first. It keeps its true curves, or with --mode becomes polygons that keep their promise for the decimals in the file.",
            "An SVG of a sketch with none of these options is a picture with its dimensions, coloured free, fixed, redundant or conflicting. For the bare curves at true size, give --unit."
        },
        footer = {
            "",
            "Examples:",
            "  bricard export examples/bracket.json --output bracket.svg",
            "  bricard export examples/gasket.json --output gasket.dxf",
            "  bricard export examples/gasket.json --grid 0.01 --mode inner --output gasket.svg",
            "  bricard export saved.json --document lid --output lid.svg",
            "  bricard export examples/latch.json --node lever --output lever.3mf",
            "  bricard export examples/latch.json --mode outer --grid 0.5 --output envelope.stl",
            "  bricard export examples/latch.json --node lever --shadow --mode outer --grid 0.01 --output blank.dxf"
        })
final class ExportCommand implements Callable<Integer> {
    private static final Set<ExportFormat> MESHES =
            Set.of(ExportFormat.EXPORT_FORMAT_STL, ExportFormat.EXPORT_FORMAT_3MF, ExportFormat.EXPORT_FORMAT_OBJ);

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "A document, a region or an exported session, or - for standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write.")
    private String output = "";

    @Option(names = "--document", paramLabel = "NAME", description = "Which document of an exported session.")
    private String document = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What one unit of the document measures: um, mm (the default), cm, m, in or ft.")
    private @Nullable Unit unit;

    @Mixin
    private OutlineOptions outlines = new OutlineOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--json", description = "Print what is known of the file as one line of JSON, and nothing else.")
    private boolean json;

    @Mixin
    private ServerOption server = new ServerOption();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ExportRequest.Builder request = ExportRequest.newBuilder().setFormat(format());
        if (unit != null) {
            request.setUnit(unit.message);
        }
        ModelExportOptions.Builder options = model.message();
        try (Link link = server.open(terminal)) {
            ExportResponse report =
                    Terminal.naming(file, () -> save(terminal, output, withFile(request, options), link.channel()));
            report.getWarning().lines().forEach(warning -> terminal.warn(Terminal.label(file) + ": " + warning));
            if (json) {
                terminal.say(JsonWriter.line(report));
            } else {
                terminal.say("Wrote " + output + ".");
                (report.hasMesh() ? MeshReport.lines(report.getMesh()) : List.<String>of()).forEach(terminal::say);
            }
            return (report.getWarning().isEmpty() ? Exit.DONE : Exit.UNFINISHED).status();
        }
    }

    private ExportRequest withFile(ExportRequest.Builder request, ModelExportOptions.Builder options) {
        byte[] bytes = terminal.read(file);
        boolean hasModelOptions = !options.build().equals(ModelExportOptions.getDefaultInstance());
        if (DocumentFile.holds(bytes, RoundRequest.getDescriptor())) {
            request.setRegion(JsonReader.read(bytes, RoundRequest.newBuilder()));
        } else if (hasModelOptions || MESHES.contains(request.getFormat())) {
            request.setSource(DocumentFile.modelIfAny(bytes, file, document));
        } else {
            request.setSource(DocumentFile.source(bytes, file, document));
        }
        if (request.getSource().hasModel() || request.getSource().hasDocuments()) {
            return request.setModel(options.setFineness(outlines.fineness())).build();
        }
        if (hasModelOptions) {
            throw new Complaint(
                    "It is no model, and only a model takes --node, --section, --slices, --shadow, --skip-topology or --time-limit.");
        }
        if (!outlines.message().equals(PlanarOptions.getDefaultInstance())) {
            request.setPlanar(outlines.message());
        }
        return request.build();
    }

    /** Writes the file that the daemon sends. Returns the summary of a mesh, and the warnings, one to a line. */
    static ExportResponse save(Terminal terminal, String output, ExportRequest request, Channel daemon) {
        ExportResponse.Builder report = ExportResponse.newBuilder();
        List<String> warnings = new ArrayList<>();
        OutputFile.write(terminal, output, stream -> {
            try (ProgressBar bar = new ProgressBar(
                    terminal,
                    request.hasModel() && terminal.variable("BRICARD_PROGRESS").isPresent())) {
                Iterator<ExportResponse> pieces =
                        ExportServiceGrpc.newBlockingStub(daemon).export(request);
                while (pieces.hasNext()) {
                    ExportResponse piece = pieces.next();
                    bar.show(piece.getProgress().getFraction(), "");
                    if (!piece.getData().isEmpty()) {
                        piece.getData().writeTo(stream);
                    }
                    if (!piece.getWarning().isEmpty()) {
                        warnings.add(piece.getWarning());
                    }
                    if (piece.hasMesh()) {
                        report.setMesh(piece.getMesh());
                    }
                }
            }
        });
        return report.setWarning(String.join("\n", warnings)).build();
    }

    private ExportFormat format() {
        List<String> extensions = new ArrayList<>();
        for (EnumValueDescriptor format : ExportFormat.getDescriptor().getValues()) {
            String extension = "."
                    + format.getName()
                            .substring(format.getName().lastIndexOf('_') + 1)
                            .toLowerCase(Locale.ROOT);
            if (format.getNumber() != 0) {
                if (output.toLowerCase(Locale.ROOT).endsWith(extension)) {
                    return ExportFormat.valueOf(format);
                }
                extensions.add(extension);
            }
        }
        throw new Complaint("Cannot tell which format " + output + " should be. End its name with "
                + String.join(" or ", extensions) + ".");
    }
}
