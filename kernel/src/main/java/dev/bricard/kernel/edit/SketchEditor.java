package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.Mobility;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.diagnose.Travel;
import dev.bricard.kernel.diagnose.Workspace;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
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
    /** How many of the parts that were last solved keep their workspaces. */
    private static final int MOST_WORKSPACES = 32;

    private final int dimension;
    private final Ledgers all = new Ledgers();
    private final Set<Part> parts = new LinkedHashSet<>();
    private final Set<Part> notableParts = new LinkedHashSet<>();
    private final Set<Workspace> workspaces = new LinkedHashSet<>();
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
        return new Sketch(
                dimension,
                all.entities().inOrder(),
                all.constraints().inOrder(),
                all.parameters().inOrder());
    }

    /** With their solved values. */
    public List<Parameter> parameters() {
        return all.parameters().inOrder();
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
        Revaluation plain = weights.isEmpty() ? Revaluation.of(edits, all).orElse(null) : null;
        if (plain != null) {
            Solution solution = Solver.solvePart(plain.changed(), Start.PLAIN, kept(plain.part().workspace), budget);
            return proposal(plain.outcome(solution, all), solution.limits());
        }
        Workbench bench = new Workbench(dimension, all);
        edits.forEach(bench::apply);
        Sketch touched = bench.finish();
        weights.forEach((id, weight) -> {
            if (all.entities().get(id) == null) {
                bench.entities.require(id);
            }
            Validation.checkWeight(id, weight);
        });
        List<Part> solved = new ArrayList<>();
        List<Limit> limits = new ArrayList<>();
        for (Sketch part : Parts.of(touched)) {
            Workspace workspace = workspaceFor(part);
            Solution solution = Solver.solvePart(part, new Start(weights, bench.formerValues), workspace, budget);
            solution.sketch().entities().forEach(bench.entities::change);
            solution.sketch().constraints().forEach(bench.constraints::change);
            solution.sketch().parameters().forEach(bench.parameters::change);
            solved.add(new Part(solution.sketch(), solution.diagnosis(), workspace));
            limits.addAll(solution.limits());
        }
        return proposal(bench.outcome(solved), limits);
    }

    /** Applies exactly a patch, and diagnoses without solving: for undo, redo, loading and the end of a drag. */
    public Proposal restore(Patch patch, Budget budget) {
        Workbench bench = new Workbench(dimension, all);
        bench.apply(patch);
        List<Part> judged = new ArrayList<>();
        for (Sketch part : Parts.of(bench.finish())) {
            Workspace workspace = workspaceFor(part);
            judged.add(new Part(part, Solver.judgePart(part, workspace, budget), workspace));
        }
        return proposal(bench.outcome(judged), List.of());
    }

    /** That of the part which began with the same entity, if there was one. */
    private Workspace workspaceFor(Sketch part) {
        Ledger.Line<Entity> first = part.entities().isEmpty()
                ? null
                : all.entities().get(part.entities().get(0).id());
        boolean isHeir = first != null
                && first.part
                        .sketch
                        .entities()
                        .get(0)
                        .id()
                        .equals(first.placed.item().id());
        return kept(first != null && isHeir ? first.part.workspace : new Workspace());
    }

    private Workspace kept(Workspace workspace) {
        workspaces.remove(workspace);
        workspaces.add(workspace);
        if (workspaces.size() > MOST_WORKSPACES) {
            Workspace oldest = workspaces.iterator().next();
            oldest.clear();
            workspaces.remove(oldest);
        }
        return workspace;
    }

    private Proposal proposal(Outcome outcome, List<Limit> limits) {
        List<Diagnosis> notes = new ArrayList<>();
        for (Part part : notableParts) {
            if (!outcome.replaced().contains(part)) {
                notes.add(part.diagnosis.withFreedom(0, List.of()));
            }
        }
        int otherFreedoms = degreesOfFreedom - freedomsOf(outcome.replaced());
        return new Proposal(version, outcome, limits, Diagnosis.combined(notes).withFreedom(otherFreedoms, List.of()));
    }

    private static int freedomsOf(Collection<Part> some) {
        int sum = 0;
        for (Part part : some) {
            sum += part.diagnosis.degreesOfFreedom();
        }
        return sum;
    }

    /** Makes a proposed change. It is an error if another was committed since it was proposed. */
    public void commit(Proposal proposal) {
        if (proposal.version != version) {
            throw new IllegalStateException("The sketch has changed since this was proposed.");
        }
        version++;
        Outcome outcome = proposal.outcome;
        outcome.replaced().forEach(parts::remove);
        outcome.replaced().forEach(notableParts::remove);
        degreesOfFreedom += freedomsOf(outcome.parts()) - freedomsOf(outcome.replaced());
        all.apply(outcome.patch(), outcome.parts());
        if (outcome.keepsMembers()) {
            Part part = outcome.replaced().iterator().next();
            part.sketch = outcome.parts().get(0).sketch;
            part.diagnosis = outcome.parts().get(0).diagnosis;
            enter(part);
        } else {
            outcome.parts().forEach(all::assign);
            outcome.parts().forEach(this::enter);
        }
    }

    private void enter(Part part) {
        parts.add(part);
        if (part.isNotable()) {
            notableParts.add(part);
        }
    }

    /** Starts a drag on a copy of the gripped parts, which must be solved. It needs this editor no further. */
    public Drag drag(List<Grip> grips, Map<String, Double> weights) {
        if (grips.isEmpty()) {
            throw new Refusal(Refusal.Reason.BAD_VALUE, "", "grips", "A drag must hold at least one entity.");
        }
        weights.forEach((id, weight) -> {
            all.entities().require(id);
            Validation.checkWeight(id, weight);
        });
        Map<Part, List<Integer>> gripped = new LinkedHashMap<>();
        for (int i = 0; i < grips.size(); i++) {
            gripped.computeIfAbsent(solvedPartOf(grips.get(i).entity()), part -> new ArrayList<>())
                    .add(i);
        }
        List<DraggedPart> dragged = new ArrayList<>();
        gripped.forEach((part, indices) -> dragged.add(new DraggedPart(all, part.sketch, grips, indices, weights)));
        return new Drag(grips, dragged);
    }

    /** The ways in which some entities can move. Their parts must be solved. */
    public List<Mobility> mobility(List<String> ids, Budget budget) {
        List<Sketch> asked = ids.stream()
                .map(this::solvedPartOf)
                .distinct()
                .map(part -> part.sketch)
                .toList();
        return Solver.mobility(Sketch.joined(dimension, asked), ids, budget);
    }

    /** How far the number that {@link Edit.SetValue} means by an id can go. Its part must be solved. */
    public Travel travel(String id, Budget budget) {
        Name name = new Workbench(dimension, all).resolve(id);
        Part part = (name.isParameter() ? all.parameters() : all.constraints()).require(id).part;
        return Solver.travel(solved(part, id, "id").sketch, name, budget);
    }

    private Part solvedPartOf(String entity) {
        return solved(all.entities().require(entity).part, entity, "entity");
    }

    private static Part solved(Part part, String id, String field) {
        if (part.diagnosis.status() != Status.SOLVED) {
            throw new Refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    id,
                    field,
                    "'" + id + "' is in a part of the sketch that is not solved. Mend that first.");
        }
        return part;
    }
}
