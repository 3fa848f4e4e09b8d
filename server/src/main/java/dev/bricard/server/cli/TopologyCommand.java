package dev.bricard.server.cli;

import dev.bricard.v1.Effort;
import dev.bricard.v1.Ending;
import dev.bricard.v1.GetTopologyRequest;
import dev.bricard.v1.GetTopologyResponse;
import dev.bricard.v1.SolidServiceGrpc.SolidServiceBlockingStub;
import dev.bricard.v1.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "topology",
        description = "Count the pieces, tunnels and voids of models, with a proof where one is found.",
        footer = {
            "",
            "Examples:",
            "  bricard topology examples/models/flange.json",
            "  bricard topology --json --time-limit 10 models/*.json"
        })
final class TopologyCommand extends ModelCommand {
    @Option(names = "--node", paramLabel = "ID", description = "Look at this node, and not the root.")
    private String node = "";

    TopologyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer answer(Source model, Effort.Builder effort, SolidServiceBlockingStub daemon) {
        GetTopologyRequest request = GetTopologyRequest.newBuilder()
                .setSource(model)
                .setNode(node)
                .setEffort(effort)
                .build();
        GetTopologyResponse answer = last(follow(
                daemon.getTopology(request), GetTopologyResponse::getProgress, soFar -> counts(soFar.getBettiList())));
        return new Answer(answer.getCertified() ? Exit.DONE : Exit.UNFINISHED, answer, () -> words(answer));
    }

    private static List<String> words(GetTopologyResponse answer) {
        String proof = answer.getCertified() ? " (certified)" : " (an estimate)";
        List<String> lines = new ArrayList<>();
        lines.add(answer.getBettiCount() == 0 ? "no estimate" : counts(answer.getBettiList()) + proof);
        Ending ending = answer.getProgress().getEnding();
        if (!answer.getCertified() && ending == Ending.ENDING_FINISHED) {
            lines.add("The finest boxes still hold a place with no proof, such as a tangency or a cusp.");
        }
        lines.addAll(shortfall(ending));
        return lines;
    }

    private static String counts(List<Integer> betti) {
        return IntStream.range(0, betti.size())
                .mapToObj(degree -> {
                    String noun = switch (degree) {
                        case 0 -> "piece";
                        case 1 -> betti.size() == 2 ? "hole" : "tunnel";
                        case 2 -> "void";
                        default -> degree + "-cycle";
                    };
                    return Words.count(betti.get(degree), noun, noun + "s");
                })
                .collect(Collectors.joining(", "));
    }
}
