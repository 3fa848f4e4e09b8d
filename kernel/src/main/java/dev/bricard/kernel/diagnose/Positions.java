package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.incidence.Implied;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Optional;

/** Adds what the incidences of a part have to say to its diagnosis. */
final class Positions {
    private Positions() {}

    /** With warnings of the degenerate positions near the part as it stands, and the theorems behind its conflicts. */
    static Diagnosis noted(Diagnosis diagnosis, Sketch given, Workspace workspace, Budget budget) {
        if (diagnosis.status() == Status.SOLVED && workspace.isClear()) {
            return diagnosis;
        }
        Sketch part = Definitions.of(given).plain();
        List<ConstraintSet> conflicting = diagnosis.status() == Status.NOT_CONVERGED
                ? contradiction(part, budget).stream().toList()
                : diagnosis.conflicting().stream()
                        .map(set -> Degeneracies.behind(part, set.constraints(), budget)
                                .map(cause -> explained(set, cause))
                                .orElse(set))
                        .toList();
        return diagnosis
                .withStatus(conflicting.isEmpty() ? diagnosis.status() : Status.CONFLICTING)
                .withPositions(conflicting, workspace.warnings(part, budget));
    }

    /**
     * A theorem has exceptions in which some points fall together, so the usual trials cannot convict the constraints
     * that contradict it. They are a conflict all the same if the drawing does not lead to such an exception.
     */
    private static Optional<ConstraintSet> contradiction(Sketch part, Budget budget) {
        for (Implied cause : Degeneracies.contradicted(part, budget)) {
            List<Constraint> members = part.constraints().stream()
                    .filter(member -> cause.constraints().contains(member.id())
                            || cause.contradicted().contains(member.id()))
                    .toList();
            if (Trial.of(part.withConstraints(members), Start.PLAIN, 0, budget).settlement()
                    instanceof Settlement.Stuck) {
                return Optional.of(explained(Sentences.conflictingInGeneral(members), cause));
            }
        }
        return Optional.empty();
    }

    private static ConstraintSet explained(ConstraintSet set, Implied cause) {
        return new ConstraintSet(set.constraints(), set.explanation() + " " + cause.explanation(), cause);
    }
}
