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
import java.util.List;
import java.util.Optional;

/** Checks all that a model requires of its nodes. */
public final class Requirements {
    public enum Status {
        MET,
        VIOLATED,
        UNKNOWN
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

    private Requirements() {}

    /** A finding for each requirement, in order. Each is also reported as soon as it is made. */
    public static List<Finding> check(Graph graph, Precision precision, Effort effort, Progress<Finding> progress) {
        List<Requirement> requirements = graph.model().requirements();
        List<Finding> findings = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Finding finding =
                    new Finding(requirement, emptiness(new Solid(graph, requirement.node()), precision, effort));
            findings.add(finding);
            progress.report((double) findings.size() / requirements.size(), finding);
        }
        return List.copyOf(findings);
    }

    private static Emptiness emptiness(Solid solid, Precision precision, Effort effort) {
        try {
            return solid.emptiness(precision, effort, Progress.ignored());
        } catch (BudgetExhausted exhausted) {
            return new Emptiness(Verdict.UNKNOWN, Optional.empty(), Double.POSITIVE_INFINITY, Ending.of(exhausted));
        }
    }
}
