package dev.bricard.server.cli;

import dev.bricard.server.json.JsonReader;
import dev.bricard.v1.Basis;
import dev.bricard.v1.Degeneracy;
import dev.bricard.v1.DegeneracyReport;
import dev.bricard.v1.FindDegeneraciesRequest;
import dev.bricard.v1.ImpliedIncidence;
import dev.bricard.v1.IncidenceServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "degeneracies",
        description = "Find the positions in which a sketch gains freedom, and the incidences that it implies.",
        footer = {
            "",
            "Examples:",
            "  bricard degeneracies examples/hexahedron.json",
            "  bricard degeneracies --json --time-limit 5 sketches/*.json"
        })
final class DegeneraciesCommand extends BatchCommand {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop each search after this long, and report what it has. The default is 60.")
    private double timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random figures.")
    private long seed;

    DegeneraciesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        FindDegeneraciesRequest request = FindDegeneraciesRequest.newBuilder()
                .setSource(Source.newBuilder().setSketch(JsonReader.read(file, Sketch.newBuilder())))
                .setTimeLimitSeconds(timeLimit)
                .setSeed(seed)
                .build();
        DegeneracyReport.Builder pieces = DegeneracyReport.newBuilder();
        IncidenceServiceGrpc.newBlockingStub(daemon)
                .findDegeneracies(request)
                .forEachRemaining(response -> pieces.mergeFrom(response.getReport()));
        Map<Integer, Degeneracy> whole = new TreeMap<>();
        for (Degeneracy piece : pieces.getDegeneraciesList()) {
            whole.merge(
                    piece.getNumber(),
                    piece,
                    (first, next) -> first.toBuilder().mergeFrom(next).build());
        }
        DegeneracyReport report =
                pieces.clearDegeneracies().addAllDegeneracies(whole.values()).build();
        return new Answer(report.getComplete() ? Exit.DONE : Exit.UNFINISHED, report, () -> words(report));
    }

    private static List<String> words(DegeneracyReport report) {
        List<ImpliedIncidence> implied = report.getImpliedList().stream()
                .filter(incidence -> !incidence.getObvious())
                .toList();
        int obvious = report.getImpliedCount() - implied.size();
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(report.getDegeneraciesCount(), "degenerate position", "degenerate positions") + ", "
                + Words.count(implied.size(), "implied incidence", "implied incidences")
                + (obvious == 0 ? "" : " (and " + Words.count(obvious, "obvious one", "obvious ones") + ")"));
        report.getDegeneraciesList().forEach(found -> lines.add(found.getExplanation() + " " + feasibility(found)));
        for (ImpliedIncidence incidence : implied) {
            lines.add(incidence.getExplanation()
                    + (incidence.getBasis() == Basis.BASIS_DERIVED ? " (Derived.)" : " (Found in random figures.)"));
        }
        if (!report.getComplete()) {
            lines.add(report.getExplanation() + " There may be more.");
        } else if (report.getSampled()) {
            lines.add("Some positions have no construction with a ruler, and were searched from random starts.");
        }
        return lines;
    }

    private static String feasibility(Degeneracy degeneracy) {
        return switch (degeneracy.getFeasibility()) {
            case FEASIBILITY_ALLOWED -> "The dimensions allow this.";
            case FEASIBILITY_RULED_OUT -> "This is ruled out by " + Words.list(degeneracy.getRuledOutByList()) + ".";
            default -> "Whether the dimensions allow this is not known.";
        };
    }
}
