package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/** Adds what the incidences of a part have to say to its diagnosis. */
final class Positions {
    private Positions() {}

    /** With warnings of the degenerate positions near the part as it stands, and the theorems behind its conflicts. */
    static Diagnosis noted(Diagnosis diagnosis, Sketch given, Budget budget) {
        Sketch part = Definitions.of(given).plain();
        List<ConstraintSet> conflicting = diagnosis.conflicting().stream()
                .map(set -> Degeneracies.behind(part, set.constraints(), budget)
                        .map(cause -> new ConstraintSet(
                                set.constraints(), set.explanation() + " " + cause.explanation(), cause))
                        .orElse(set))
                .toList();
        return diagnosis.withPositions(conflicting, Degeneracies.near(part, budget));
    }
}
