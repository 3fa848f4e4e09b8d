package dev.bricard.server.cli;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ExportServiceGrpc;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Write a document in the format that the output's extension names.",
            "A sketch is solved first. As SVG it is drawn with its dimensions, and coloured free, fixed, redundant or conflicting."
        },
        footer = {
            "",
            "Examples:",
            "  bricard export examples/bracket.json --output bracket.svg",
            "  bricard export saved.json --document lid --output lid.svg"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A document or an exported session, or - for standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write.")
    private String output = "";

    @Option(names = "--document", paramLabel = "NAME", description = "Which document of an exported session.")
    private String document = "";

    @Mixin
    private ServerOption server = new ServerOption();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ExportRequest.Builder request = ExportRequest.newBuilder().setFormat(format());
        try (Link link = server.open(terminal)) {
            List<String> warnings = Terminal.naming(
                    file,
                    () -> save(
                            request.setSource(DocumentFile.source(terminal, file, document))
                                    .build(),
                            link.channel()));
            warnings.forEach(warning -> terminal.warn(Terminal.label(file) + ": " + warning));
            terminal.say("Wrote " + output + ".");
            return (warnings.isEmpty() ? Exit.DONE : Exit.UNFINISHED).status();
        }
    }

    /** Returns the warnings. */
    private List<String> save(ExportRequest request, Channel daemon) {
        List<String> warnings = new ArrayList<>();
        OutputFile.write(terminal, output, stream -> {
            Iterator<ExportResponse> pieces =
                    ExportServiceGrpc.newBlockingStub(daemon).export(request);
            while (pieces.hasNext()) {
                ExportResponse piece = pieces.next();
                piece.getData().writeTo(stream);
                if (!piece.getWarning().isEmpty()) {
                    warnings.add(piece.getWarning());
                }
            }
        });
        return warnings;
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
