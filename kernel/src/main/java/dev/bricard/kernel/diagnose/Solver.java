package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Parts;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.work.Budget;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Solves and diagnoses sketches. Every method may throw {@link Refusal} or {@link BudgetExhausted}. */
public final class Solver {
    private Solver() {}

    /** Solves each connected part of a sketch. A part that already holds is not moved. */
    public static Solution solve(Sketch sketch, Budget budget) {
        Validation.check(sketch);
        Map<String, Entity> entities = sketch.entitiesById();
        double size = Extent.of(sketch, entities).size();
        List<Solution> parts = Parts.of(sketch).stream()
                .map(part -> conclude(Trial.of(part, Map.of(), size, budget), size, budget))
                .toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Map<String, Constraint> constraints = new LinkedHashMap<>();
        sketch.constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
        for (Solution part : parts) {
            part.sketch().entities().forEach(entity -> entities.put(entity.id(), entity));
            part.sketch().constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
        }
        return new Solution(
                new Sketch(sketch.dimension(), List.copyOf(entities.values()), List.copyOf(constraints.values())),
                Diagnosis.combined(parts.stream().map(Solution::diagnosis).toList()),
                parts.stream().flatMap(part -> part.limits().stream()).toList());
    }

    /**
     * Solves one connected part of a valid sketch, to within the tolerance of its own size.
     *
     * @param weights by entity id, replacing the entities' own
     */
    public static Solution solvePart(Sketch part, Map<String, Double> weights, Budget budget) {
        return conclude(Trial.of(part, weights, 0, budget), 0, budget);
    }

    /** Diagnoses one connected part of a valid sketch as it stands: it is solved only if it holds without moving. */
    public static Diagnosis judgePart(Sketch part, Budget budget) {
        Trial trial = Trial.of(part, Map.of(), 0, budget);
        Diagnosis diagnosis = Positions.noted(diagnose(trial, 0, budget), part, budget);
        return diagnosis.status() == Status.SOLVED && !trial.unmetAsDrawn().isEmpty()
                ? diagnosis.withStatus(Status.NOT_CONVERGED)
                : diagnosis;
    }

    /** The ways in which some entities of a solved sketch can move, in the order asked. */
    public static List<Mobility> mobility(Sketch solved, List<String> entities, Budget budget) {
        Validation.check(solved);
        Set<String> wanted = new HashSet<>(entities);
        Map<String, Mobility> found = new HashMap<>();
        for (Sketch part : Parts.of(solved)) {
            List<String> ids = part.entities().stream()
                    .map(Entity::id)
                    .filter(wanted::contains)
                    .toList();
            if (!ids.isEmpty()) {
                new Motions(part, budget).of(ids).forEach(mobility -> found.put(mobility.entity(), mobility));
            }
        }
        return entities.stream()
                .map(id -> Optional.ofNullable(found.get(id)).orElseThrow(() -> Validation.unknown("entity", id)))
                .toList();
    }

    private static Solution conclude(Trial trial, double sketchSize, Budget budget) {
        SketchSystem system = trial.system();
        double[] slots = trial.settlement() instanceof Settlement.Solved
                ? trial.slots()
                : system.state().drawing();
        Sketch result = system.readout().sketch(slots);
        return new Solution(
                result, Positions.noted(diagnose(trial, sketchSize, budget), result, budget), trial.limits());
    }

    private static Diagnosis diagnose(Trial trial, double sketchSize, Budget budget) {
        Conflicts conflicts = new Conflicts(trial, sketchSize, budget);
        Trial rest = conflicts.rest();
        Witness witness = new Witness(rest.system(), rest.settler(), rest.slots(), budget);
        List<ConstraintSet> redundant = List.of();
        boolean truncated = conflicts.isTruncated();
        if (rest.settlement() instanceof Settlement.Solved && witness.hasDependentRows()) {
            Stresses stresses = new Stresses(witness.rows(), budget);
            redundant = new Redundancy(rest.system(), stresses).sets(budget);
            truncated |= stresses.isTruncated();
        }
        Status status = trial.settlement() instanceof Settlement.Solved
                ? Status.SOLVED
                : conflicts.sets().isEmpty() ? Status.NOT_CONVERGED : Status.CONFLICTING;
        return new Diagnosis(
                status, witness.degreesOfFreedom(), witness.freeEntities(), redundant, conflicts.sets(), truncated);
    }
}
