package dev.bricard.kernel.solid;

import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Model.Requirement;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Emptiness;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What was found about each requirement of a model, in order. */
public record Requirements(List<Finding> findings) {
    /** From best to worst. */
    public enum Status {
        MET,
        UNKNOWN,
        VIOLATED
    }

    /** One requirement, and what was found about its node. */
    public record Finding(Requirement requirement, Emptiness emptiness) {
        public Status status() {
            if (emptiness.verdict() == Verdict.UNKNOWN) {
                return Status.UNKNOWN;
            }
            return (emptiness.verdict() == Verdict.EMPTY) == requirement.empty() ? Status.MET : Status.VIOLATED;
        }
    }

    /** Each finding is also reported as soon as it is made. */
    public static Requirements check(Graph graph, Precision precision, Effort effort, Progress<Finding> progress) {
        List<Requirement> requirements = graph.model().requirements();
        List<Finding> findings = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Finding finding =
                    new Finding(requirement, emptiness(new Solid(graph, requirement.node()), precision, effort));
            findings.add(finding);
            progress.report((double) findings.size() / requirements.size(), finding);
        }
        return new Requirements(List.copyOf(findings));
    }

    /** That of the worst finding. */
    public Status status() {
        return findings.stream()
                .map(Finding::status)
                .max(Comparator.naturalOrder())
                .orElse(Status.MET);
    }

    public Ending ending() {
        return findings.stream().map(finding -> finding.emptiness.ending()).reduce(Ending.FINISHED, Ending::then);
    }

    private static Emptiness emptiness(Solid solid, Precision precision, Effort effort) {
        try {
            return solid.emptiness(precision, effort, Progress.ignored());
        } catch (BudgetExhausted exhausted) {
            return new Emptiness(Verdict.UNKNOWN, Optional.empty(), Double.POSITIVE_INFINITY, Ending.of(exhausted));
        }
    }
}
