package dev.bricard.server.cli;

import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.v1.DimensionValue;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.SolveStatus;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Solve sketches, and say what is still free, redundant or in conflict.",
        footer = {
            "",
            "Examples:",
            "  bricard solve examples/bracket.json",
            "  bricard solve bracket.json --set width=120 --output wider.json",
            "  bricard solve --json sketches/*.json"
        })
final class SolveCommand extends BatchCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the sketch, if it is solved, to this file or to - (standard output).")
    private @Nullable String output;

    @Option(
            names = "--set",
            paramLabel = "ID=VALUE",
            converter = Setting.class,
            description =
                    "Change a dimension or a parameter. An angle is in radians, or in degrees as in 30deg. May be repeated.")
    private List<DimensionValue> settings = new ArrayList<>();

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        return Optional.ofNullable(output);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        SolveRequest request = SolveRequest.newBuilder()
                .setSketch(JsonReader.read(file, Sketch.newBuilder()))
                .addAllSetValues(settings)
                .build();
        SolveResponse response = SketchServiceGrpc.newBlockingStub(daemon).solve(request);
        boolean solved = response.getStatus() == SolveStatus.SOLVE_STATUS_SOLVED;
        if (solved && output != null) {
            OutputFile.write(terminal, output, JsonWriter.file(response.getSketch()));
        }
        return new Answer(solved ? Exit.DONE : Exit.UNFINISHED, response, () -> {
            List<String> words = new ArrayList<>(SolveSummary.of(response));
            if (!solved && output != null) {
                words.add("Nothing was written to " + output + ".");
            }
            return words;
        });
    }

    static final class Setting implements CommandLine.ITypeConverter<DimensionValue> {
        private static final Pattern FORM = Pattern.compile(
                "(.+)=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(deg|°)?\\s*", Pattern.DOTALL);

        @Override
        public DimensionValue convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                throw new CommandLine.TypeConversionException(
                        "\"" + text + "\" is not an id, = and a number such as 12.5");
            }
            double value = Double.parseDouble(parts.group(2));
            return DimensionValue.newBuilder()
                    .setId(parts.group(1))
                    .setValue(parts.group(3) == null ? value : Math.toRadians(value))
                    .build();
        }
    }
}
