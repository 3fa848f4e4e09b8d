package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.Mobility;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parts;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sketch that changes. Every method but {@link #commit} leaves it as it is, and may throw {@link Refusal}. */
public final class SketchEditor {
    private final int dimension;
    private final Ledger<Entity> entities = new Ledger<>("entity", Entity::id);
    private final Ledger<Constraint> constraints = new Ledger<>("constraint", Constraint::id);
    private final Set<Part> parts = new LinkedHashSet<>();
    private final Set<Part> notableParts = new LinkedHashSet<>();
    private int degreesOfFreedom;
    private long version;

    /** An empty sketch. */
    public SketchEditor(int dimension) {
        Validation.checkDimension(dimension);
        this.dimension = dimension;
    }

    public int dimension() {
        return dimension;
    }

    public Sketch sketch() {
        return new Sketch(dimension, entities.inOrder(), constraints.inOrder());
    }

    public Diagnosis diagnosis() {
        return Diagnosis.combined(parts.stream().map(part -> part.diagnosis).toList());
    }

    /**
     * Applies a batch to the parts that it touches, and solves them.
     *
     * @param weights by entity id, replacing the entities' own for this solve
     */
    public Proposal propose(List<Edit> edits, Map<String, Double> weights, Budget budget) {
        Workbench bench = new Workbench(entities, constraints);
        edits.forEach(bench::apply);
        Sketch touched = bench.finish(dimension);
        weights.forEach((id, weight) -> {
            if (entities.get(id) == null) {
                bench.entities.require(id);
            }
            Validation.checkWeight(id, weight);
        });
        List<Part> solved = new ArrayList<>();
        List<Limit> limits = new ArrayList<>();
        for (Sketch part : Parts.of(touched)) {
            Solution solution = Solver.solvePart(part, weights, budget);
            solution.sketch().entities().forEach(bench.entities::change);
            solution.sketch().constraints().forEach(bench.constraints::change);
            solved.add(new Part(solution.sketch(), solution.diagnosis()));
            limits.addAll(solution.limits());
        }
        return new Proposal(version, bench, solved, limits, diagnosisBeside(bench.touched));
    }

    /** Applies exactly a patch, and diagnoses without solving: for undo, redo, loading and the end of a drag. */
    public Proposal restore(Patch patch, Budget budget) {
        Workbench bench = new Workbench(entities, constraints);
        bench.apply(patch);
        List<Part> judged = Parts.of(bench.finish(dimension)).stream()
                .map(part -> new Part(part, Solver.judgePart(part, budget)))
                .toList();
        return new Proposal(version, bench, judged, List.of(), diagnosisBeside(bench.touched));
    }

    /** The diagnosis of all parts but some, with no free entities listed. */
    private Diagnosis diagnosisBeside(Set<Part> excluded) {
        Diagnosis notable = Diagnosis.combined(notableParts.stream()
                .filter(part -> !excluded.contains(part))
                .map(part -> part.diagnosis.withFreeEntities(List.of()))
                .toList());
        return new Diagnosis(
                notable.status(),
                degreesOfFreedom - freedomsOf(excluded),
                List.of(),
                notable.redundant(),
                notable.conflicting(),
                notable.truncated(),
                notable.warnings());
    }

    private static int freedomsOf(Collection<Part> some) {
        return some.stream().mapToInt(part -> part.diagnosis.degreesOfFreedom()).sum();
    }

    /** Makes a proposed change. It is an error if another was committed since it was proposed. */
    public void commit(Proposal proposal) {
        if (proposal.version != version) {
            throw new IllegalStateException("The sketch has changed since this was proposed.");
        }
        version++;
        Workbench bench = proposal.bench;
        bench.touched.forEach(parts::remove);
        bench.touched.forEach(notableParts::remove);
        degreesOfFreedom += freedomsOf(proposal.parts) - freedomsOf(bench.touched);
        proposal.patch().removedEntities().forEach(entities::remove);
        proposal.patch().removedConstraints().forEach(constraints::remove);
        for (Part part : proposal.parts) {
            parts.add(part);
            if (part.isNotable()) {
                notableParts.add(part);
            }
            part.sketch.entities().forEach(entity -> entities.put(bench.entities.require(entity.id()), part));
            part.sketch.constraints().forEach(c -> constraints.put(bench.constraints.require(c.id()), part));
        }
    }

    /** Starts a drag on a copy of the gripped parts, which must be solved. It needs this editor no further. */
    public Drag drag(List<Grip> grips, Map<String, Double> weights) {
        if (grips.isEmpty()) {
            throw new Refusal(Refusal.Reason.BAD_VALUE, "", "grips", "A drag must hold at least one entity.");
        }
        weights.forEach((id, weight) -> {
            entities.require(id);
            Validation.checkWeight(id, weight);
        });
        Map<Part, List<Integer>> gripped = new LinkedHashMap<>();
        for (int i = 0; i < grips.size(); i++) {
            gripped.computeIfAbsent(solvedPartOf(grips.get(i).entity()), part -> new ArrayList<>())
                    .add(i);
        }
        List<DraggedPart> dragged = new ArrayList<>();
        gripped.forEach((part, indices) -> dragged.add(new DraggedPart(
                part.sketch.entities().stream()
                        .map(entity -> entities.require(entity.id()).placed)
                        .toList(),
                part.sketch.constraints().stream()
                        .map(c -> constraints.require(c.id()).placed)
                        .toList(),
                part.sketch,
                grips,
                indices,
                weights)));
        return new Drag(grips, dragged);
    }

    /** The ways in which some entities can move. Their parts must be solved. */
    public List<Mobility> mobility(List<String> ids, Budget budget) {
        List<Sketch> asked = ids.stream()
                .map(this::solvedPartOf)
                .distinct()
                .map(part -> part.sketch)
                .toList();
        Sketch joined = new Sketch(
                dimension,
                asked.stream().flatMap(part -> part.entities().stream()).toList(),
                asked.stream().flatMap(part -> part.constraints().stream()).toList());
        return Solver.mobility(joined, ids, budget);
    }

    private Part solvedPartOf(String entity) {
        Part part = entities.require(entity).part;
        if (part.diagnosis.status() != Status.SOLVED) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    entity,
                    "entity",
                    "Entity '" + entity + "' is in a part of the sketch that is not solved. Mend that first.");
        }
        return part;
    }
}
