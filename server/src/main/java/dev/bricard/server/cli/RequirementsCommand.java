package dev.bricard.server.cli;

import dev.bricard.v1.Box;
import dev.bricard.v1.CheckRequirementsRequest;
import dev.bricard.v1.CheckRequirementsResponse;
import dev.bricard.v1.Effort;
import dev.bricard.v1.Finding;
import dev.bricard.v1.SolidServiceGrpc.SolidServiceBlockingStub;
import dev.bricard.v1.Source;
import dev.bricard.v1.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

@Command(
        name = "requirements",
        description = "Check that each node that a model requires to be empty, or not empty, is so.",
        footer = {"", "Example:", "  bricard requirements examples/models/wiper.json"})
final class RequirementsCommand extends ModelCommand {
    RequirementsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer answer(Source model, Effort.Builder effort, SolidServiceBlockingStub daemon) {
        var request = CheckRequirementsRequest.newBuilder().setSource(model).setEffort(effort);
        CheckRequirementsResponse.Builder whole = CheckRequirementsResponse.newBuilder();
        follow(daemon.checkRequirements(request.build()), CheckRequirementsResponse::getProgress, piece -> "")
                .forEach(whole::mergeFrom);
        CheckRequirementsResponse answer = whole.build();
        return new Answer(
                answer.getAllMet() == Truth.TRUTH_YES ? Exit.DONE : Exit.UNFINISHED, answer, () -> words(answer));
    }

    private static List<String> words(CheckRequirementsResponse answer) {
        long met = answer.getFindingsList().stream()
                .filter(finding -> finding.getMet() == Truth.TRUTH_YES)
                .count();
        List<String> lines = new ArrayList<>();
        lines.add(met + " of " + Words.count(answer.getFindingsCount(), "requirement", "requirements") + " met");
        answer.getFindingsList().forEach(finding -> lines.add(finding.getRequirement() + ": " + verdict(finding)));
        lines.addAll(shortfall(answer.getProgress().getEnding()));
        return lines;
    }

    private static String verdict(Finding finding) {
        return switch (finding.getMet()) {
            case TRUTH_YES -> "met";
            case TRUTH_NO -> finding.hasWitness() ? "violated at " + middle(finding.getWitness()) : "violated";
            default -> "unknown";
        };
    }

    private static String middle(Box box) {
        return IntStream.range(0, box.getMinCount())
                .mapToObj(axis -> Words.number((box.getMin(axis) + box.getMax(axis)) / 2))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
