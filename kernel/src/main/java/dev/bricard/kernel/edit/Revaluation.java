package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The commonest batch: one that only sets dimensions, in one part with no expressions. That part stays valid and
 * connected, so it needs no {@link Workbench}.
 *
 * @param changed the part with its new values
 */
record Revaluation(Part part, Sketch changed) {
    /** Empty for any other batch, and for one that must be refused. */
    static Optional<Revaluation> of(List<Edit> edits, Ledgers all) {
        Map<String, Double> values = new HashMap<>();
        Part part = null;
        for (Edit edit : edits) {
            if (!(edit instanceof Edit.SetValue set) || !Validation.isUsable(set.value())) {
                return Optional.empty();
            }
            Ledger.Line<Constraint> line = all.constraints().get(set.id());
            if (line == null
                    || (part != null && !line.part.equals(part))
                    || !line.placed.item().kind().isDimension()
                    || !line.placed.item().drives()
                    || all.parameters().get(set.id()) != null) {
                return Optional.empty();
            }
            part = line.part;
            values.put(set.id(), set.value());
        }
        if (part == null || !part.sketch.parameters().isEmpty()) {
            return Optional.empty();
        }
        List<Constraint> constraints = new ArrayList<>(part.sketch.constraints().size());
        for (Constraint constraint : part.sketch.constraints()) {
            if (!constraint.expression().isEmpty()) {
                return Optional.empty();
            }
            Double value = constraint.kind().isDimension() ? values.get(constraint.id()) : null;
            constraints.add(value == null ? constraint : constraint.withValue(value));
        }
        return Optional.of(new Revaluation(part, part.sketch.withConstraints(constraints)));
    }

    Outcome outcome(Solution solution, Ledgers all) {
        Sketch solved = solution.sketch();
        return Outcome.of(
                Set.of(part),
                List.of(new Part(solved, solution.diagnosis(), part.workspace)),
                true,
                Difference.between(all.entities(), part.sketch.entities(), solved.entities()),
                Difference.between(all.constraints(), part.sketch.constraints(), solved.constraints()),
                new Difference<>());
    }
}
