package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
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
    private static final int MOST_REFITS = 4;

    private Solver() {}

    /** Solves each connected part of a sketch. A part that already holds is not moved. */
    public static Solution solve(Sketch sketch, Budget budget) {
        Validation.check(sketch);
        Map<String, Entity> entities = sketch.entitiesById();
        double size = Extent.of(Definitions.of(sketch).evaluated(), entities).size();
        List<Solution> parts = Parts.of(sketch).stream()
                .map(part -> solvePart(part, Start.PLAIN, size, new Workspace(), budget))
                .toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Map<String, Constraint> constraints = new LinkedHashMap<>();
        sketch.constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        sketch.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
        for (Solution part : parts) {
            part.sketch().parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
            part.sketch().entities().forEach(entity -> entities.put(entity.id(), entity));
            part.sketch().constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
        }
        return new Solution(
                new Sketch(
                        sketch.dimension(),
                        List.copyOf(entities.values()),
                        List.copyOf(constraints.values()),
                        List.copyOf(parameters.values())),
                Diagnosis.combined(parts.stream().map(Solution::diagnosis).toList()),
                parts.stream().flatMap(part -> part.limits().stream()).toList());
    }

    /** Solves one connected part of a valid sketch, to within the tolerance of its own size. */
    public static Solution solvePart(Sketch part, Start start, Workspace workspace, Budget budget) {
        return solvePart(part, start, 0, workspace, budget);
    }

    /** Diagnoses one connected part of a valid sketch as it stands: it is solved only if it holds without moving. */
    public static Diagnosis judgePart(Sketch part, Workspace workspace, Budget budget) {
        Trial trial = workspace.attempt(part, Start.PLAIN, 0, budget);
        Diagnosis diagnosis = Positions.noted(diagnose(trial, 0, budget), part, workspace, budget);
        return diagnosis.status() == Status.SOLVED && trial.moved()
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

    /** How far a driving dimension or a parameter of one solved part can go each way. */
    public static Travel travel(Sketch part, Name name, Budget budget) {
        return new Slider(part, name, budget).travel();
    }

    private static Solution solvePart(Sketch part, Start start, double sketchSize, Workspace workspace, Budget budget) {
        Trial trial = workspace.attempt(part, start, sketchSize, budget);
        for (int refits = 0; refits < MOST_REFITS && trial.system().equations().isFitted() && trial.moved(); refits++) {
            trial = Trial.of(trial.result(), new Start(start.weights(), Map.of()), sketchSize, budget);
        }
        Sketch result = trial.result();
        return new Solution(
                result,
                Positions.noted(diagnose(trial, sketchSize, budget), result, workspace, budget),
                trial.limits());
    }

    private static Diagnosis diagnose(Trial trial, double sketchSize, Budget budget) {
        boolean isSolved = trial.settlement() instanceof Settlement.Solved;
        Conflicts conflicts = isSolved ? null : new Conflicts(trial, sketchSize, budget);
        List<ConstraintSet> conflicting = conflicts == null ? List.of() : conflicts.sets();
        Trial rest = conflicts == null ? trial : conflicts.rest();
        Witness witness = new Witness(rest.system(), rest.settler(), rest.slots(), budget);
        List<ConstraintSet> redundant = List.of();
        boolean truncated = conflicts != null && conflicts.isTruncated();
        if (rest.settlement() instanceof Settlement.Solved && witness.hasDependentRows()) {
            Stresses stresses = new Stresses(witness.rows(), budget);
            redundant = new Redundancy(rest.system(), stresses).sets(budget);
            truncated |= stresses.isTruncated();
        }
        Status status = isSolved ? Status.SOLVED : conflicting.isEmpty() ? Status.NOT_CONVERGED : Status.CONFLICTING;
        return new Diagnosis(
                status,
                witness.degreesOfFreedom(),
                witness.freeEntities(),
                redundant,
                conflicting,
                truncated,
                List.of(),
                trial.reached());
    }
}
