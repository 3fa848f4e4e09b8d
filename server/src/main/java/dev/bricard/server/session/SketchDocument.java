package dev.bricard.server.session;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Mobility;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.diagnose.Travel;
import dev.bricard.kernel.edit.Drag;
import dev.bricard.kernel.edit.Patch;
import dev.bricard.kernel.edit.Proposal;
import dev.bricard.kernel.edit.SketchEditor;
import dev.bricard.kernel.enumerate.Enumerator;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.wire.EditCodec;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.MotionCodec;
import dev.bricard.server.wire.SketchCodec;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Edit;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sketch in a session. */
public final class SketchDocument implements LiveDocument {
    private final SketchEditor editor;
    private final Enumerator enumerator = new Enumerator();
    private final int mostItems;
    private int entities;
    private int constraints;

    SketchDocument(int statedDimension) {
        this(statedDimension, Limits.ITEMS);
    }

    SketchDocument(int statedDimension, int mostItems) {
        this.mostItems = mostItems;
        editor = new SketchEditor(SketchCodec.dimension(statedDimension));
    }

    /** Solves a sketch that is in no session, and then changes some of its dimensions. */
    public static SolveResponse solve(SolveRequest request, Budget budget) {
        if (request.getSetValuesCount() == 0) {
            return SketchCodec.encode(Solver.solve(SketchCodec.decode(request.getSketch()), budget));
        }
        SketchDocument document = new SketchDocument(request.getSketch().getDimension());
        Edit add = Edit.newBuilder()
                .setAddDocument(Document.newBuilder().setSketch(request.getSketch()))
                .build();
        document.propose(List.of(add), budget).commit();
        SketchDraft draft = document.draft(
                request.getSetValuesList().stream()
                        .map(value -> Edit.newBuilder().setSetValue(value).build())
                        .toList(),
                budget);
        draft.commit();
        return SketchCodec.encode(new Solution(document.sketch(), document.diagnosis(), draft.proposal.limits()));
    }

    public Sketch sketch() {
        return editor.sketch();
    }

    /** It may be used after the query is over, and keeps what makes the next search faster. */
    public Enumerator enumerator() {
        return enumerator;
    }

    Map<String, Double> parameterValues() {
        return parameterValues(editor);
    }

    private static Map<String, Double> parameterValues(SketchEditor editor) {
        Map<String, Double> values = new HashMap<>();
        editor.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return values;
    }

    public Diagnosis diagnosis() {
        return editor.diagnosis();
    }

    public List<Mobility> mobility(List<String> entities, Budget budget) {
        return editor.mobility(entities, budget);
    }

    public Travel travel(String id, Budget budget) {
        return editor.travel(id, budget);
    }

    Drag drag(DragStart start) {
        return editor.drag(MotionCodec.grips(start), MotionCodec.weights(start.getWeightsList()));
    }

    int dimension() {
        return editor.dimension();
    }

    @Override
    public Document.Builder snapshot() {
        Diagnosis diagnosis = diagnosis();
        return Document.newBuilder()
                .setSketch(SketchCodec.encode(sketch()))
                .setStatus(SketchCodec.encode(diagnosis.status()))
                .setDiagnosis(SketchCodec.encode(diagnosis));
    }

    @Override
    public Draft propose(List<Edit> edits, Budget budget) {
        return draft(edits, budget);
    }

    private SketchDraft draft(List<Edit> edits, Budget budget) {
        EditCodec.Batch batch = EditCodec.decode(edits, dimension());
        return new SketchDraft(editor.propose(batch.edits(), batch.weights(), budget));
    }

    @Override
    public Draft restore(DocumentChange difference, Budget budget) {
        return new SketchDraft(editor.restore(EditCodec.decode(difference.getSketch()), budget));
    }

    static SketchChange sum(List<DocumentChange> changes) {
        Ledger<Entity> entities = new Ledger<>(Entity::getId);
        Ledger<Constraint> constraints = new Ledger<>(Constraint::getId);
        Ledger<Parameter> parameters = new Ledger<>(Parameter::getName);
        for (DocumentChange change : changes) {
            SketchChange sketch = change.getSketch();
            entities.apply(sketch.getRemovedEntitiesList(), sketch.getEntitiesList(), sketch.getEntityPositionsList());
            constraints.apply(
                    sketch.getRemovedConstraintsList(),
                    sketch.getConstraintsList(),
                    sketch.getConstraintPositionsList());
            parameters.apply(
                    sketch.getRemovedParametersList(), sketch.getParametersList(), sketch.getParameterPositionsList());
        }
        SketchChange.Builder sum = SketchChange.newBuilder()
                .setDimension(changes.get(0).getSketch().getDimension());
        entities.inOrder().forEach(placed -> sum.addEntities(placed.item()).addEntityPositions(placed.position()));
        constraints
                .inOrder()
                .forEach(placed -> sum.addConstraints(placed.item()).addConstraintPositions(placed.position()));
        parameters
                .inOrder()
                .forEach(placed -> sum.addParameters(placed.item()).addParameterPositions(placed.position()));
        return sum.build();
    }

    final class SketchDraft implements Draft {
        private final Proposal proposal;
        private final int entitiesAfter;
        private final int constraintsAfter;

        SketchDraft(Proposal proposal) {
            this.proposal = proposal;
            Patch inverse = proposal.inverse();
            entitiesAfter = entities
                    + inverse.removedEntities().size()
                    - proposal.patch().removedEntities().size();
            constraintsAfter = constraints
                    + inverse.removedConstraints().size()
                    - proposal.patch().removedConstraints().size();
            Limits.checkCount(entitiesAfter, mostItems, "entities");
            Limits.checkCount(constraintsAfter, mostItems, "constraints");
        }

        Map<String, Double> parameterValues() {
            Map<String, Double> values = SketchDocument.parameterValues(editor);
            proposal.patch().removedParameters().forEach(values::remove);
            proposal.patch()
                    .parameters()
                    .forEach(placed ->
                            values.put(placed.item().name(), placed.item().value()));
            return values;
        }

        @Override
        public DocumentChange.Builder change() {
            return DocumentChange.newBuilder().setSketch(EditCodec.encode(editor.dimension(), proposal));
        }

        @Override
        public DocumentChange.Builder inverse() {
            return DocumentChange.newBuilder().setSketch(EditCodec.encode(editor.dimension(), proposal.inverse()));
        }

        @Override
        public boolean sound() {
            return proposal.status() == Status.SOLVED;
        }

        @Override
        public void commit() {
            editor.commit(proposal);
            entities = entitiesAfter;
            constraints = constraintsAfter;
        }
    }
}
