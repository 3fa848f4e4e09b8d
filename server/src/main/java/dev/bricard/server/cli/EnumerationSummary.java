package dev.bricard.server.cli;

import dev.bricard.v1.Continuum;
import dev.bricard.v1.DegeneracyWarning;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.GetPlanResponse;
import dev.bricard.v1.SketchSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Searches and plans, for a person. */
final class EnumerationSummary {
    private static final int MOST_LISTED = 20;

    private EnumerationSummary() {}

    static List<String> of(Enumeration result) {
        List<SketchSolution> solutions = result.getSolutionsList();
        long certified = solutions.stream().filter(SketchSolution::getCertified).count();
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(solutions.size(), "solution", "solutions")
                + (result.hasComplexCount() ? " of " + result.getComplexCount() + " complex" : "")
                + (solutions.isEmpty()
                        ? ""
                        : ", " + (certified == solutions.size() ? "all" : certified) + " certified"));
        lines.add(verdict(result));
        for (int i = 0; i < Math.min(MOST_LISTED, solutions.size()); i++) {
            SketchSolution solution = solutions.get(i);
            lines.add(String.format(
                    Locale.ROOT,
                    "%2d. %.6g from the drawing%s.%s",
                    i + 1,
                    solution.getDistance(),
                    solution.getCertified() ? "" : ", not certified",
                    degeneracies(solution.getDegeneraciesList())));
        }
        if (solutions.size() > MOST_LISTED) {
            lines.add("And " + (solutions.size() - MOST_LISTED) + " more. --json gives all, with their coordinates.");
        }
        if (result.getLooseEntitiesCount() > 0) {
            lines.add("Loose: " + Words.list(result.getLooseEntitiesList()) + ".");
        }
        for (Continuum continuum : result.getContinuaList()) {
            if (!continuum.getLooseEntitiesList().equals(result.getLooseEntitiesList())) {
                lines.add("Beside these there is a continuum, on which " + Words.list(continuum.getLooseEntitiesList())
                        + " can move." + degeneracies(continuum.getDegeneraciesList()));
            }
        }
        return lines;
    }

    private static String degeneracies(List<DegeneracyWarning> positions) {
        return positions.stream()
                .map(position -> " " + position.getExplanation())
                .collect(Collectors.joining());
    }

    private static String verdict(Enumeration result) {
        return switch (result.getEvidence()) {
            case EVIDENCE_CONSTRUCTION -> "Complete: every branch of the construction was walked.";
            case EVIDENCE_ROOT_BOUND -> "Complete: the roots reached their Bézout bound.";
            case EVIDENCE_TRACE_TEST -> "Complete: the roots passed a trace test.";
            default ->
                "Not complete. " + result.getExplanation()
                        + (result.getNoneNearer() ? " No nearer one is missing." : "");
        };
    }

    static List<String> of(GetPlanResponse plan) {
        List<String> lines = new ArrayList<>(List.of(Words.count(plan.getBlocksCount(), "block", "blocks")));
        for (int i = 0; i < plan.getBlocksCount(); i++) {
            List<String> steps = plan.getBlocks(i).getStepsList();
            for (int k = 0; k < steps.size(); k++) {
                lines.add((k == 0 ? String.format(Locale.ROOT, "%2d. ", i + 1) : "    ") + steps.get(k));
            }
        }
        if (plan.getDependentConstraintsCount() > 0) {
            lines.add("Wholly or partly implied by the rest: " + Words.list(plan.getDependentConstraintsList()) + ".");
        }
        return lines;
    }
}
