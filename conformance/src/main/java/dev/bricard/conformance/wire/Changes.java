package dev.bricard.conformance.wire;

import dev.bricard.v1.Change;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Model;
import dev.bricard.v1.ModelChange;
import dev.bricard.v1.Node;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.Requirement;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Applies a change to a copy of a session, as the specification tells a host to. */
public final class Changes {
    private Changes() {}

    public static Session apply(Session copy, Change change) {
        Map<String, Document> documents = new TreeMap<>();
        copy.getDocumentsList().forEach(document -> documents.put(document.getName(), document));
        for (DocumentChange difference : change.getDocumentsList()) {
            String name = difference.getName();
            if (difference.getAdded() || difference.getRemoved()) {
                documents.remove(name);
            }
            if (!difference.getRemoved()) {
                Document before = documents.getOrDefault(
                        name, Document.newBuilder().setName(name).build());
                documents.put(name, apply(before, difference));
            }
        }
        return copy.toBuilder()
                .setRevision(change.getRevision())
                .setCanUndo(change.getCanUndo())
                .setCanRedo(change.getCanRedo())
                .clearDocuments()
                .addAllDocuments(documents.values())
                .build();
    }

    /** A sketch after one frame of a drag. */
    public static Sketch apply(Sketch sketch, DragMoved frame) {
        return apply(
                sketch,
                SketchChange.newBuilder()
                        .setDimension(sketch.getDimension())
                        .addAllEntities(frame.getEntitiesList())
                        .addAllConstraints(frame.getConstraintsList())
                        .addAllParameters(frame.getParametersList())
                        .build());
    }

    private static Document apply(Document document, DocumentChange difference) {
        Document.Builder after = document.toBuilder();
        if (difference.hasSketch()) {
            SketchChange change = difference.getSketch();
            List<String> free = update(
                    document.getDiagnosis().getFreeEntitiesList(),
                    change.getDiagnosis().getFreeEntitiesList(),
                    change.getNoLongerFreeList(),
                    id -> id);
            after.setSketch(apply(document.getSketch(), change))
                    .setStatusValue(change.getStatusValue())
                    .setDiagnosis(change.getDiagnosis().toBuilder()
                            .clearFreeEntities()
                            .addAllFreeEntities(free));
        }
        if (difference.hasModel()) {
            after.setModel(apply(document.getModel(), difference.getModel()));
        }
        return after.build();
    }

    private static Model apply(Model model, ModelChange change) {
        Model.Builder after = Model.newBuilder()
                .addAllNodes(
                        update(model.getNodesList(), change.getNodesList(), change.getRemovedNodesList(), Node::getId))
                .addAllRequirements(update(
                        model.getRequirementsList(),
                        change.getRequirementsList(),
                        change.getRemovedRequirementsList(),
                        Requirement::getId))
                .setRoot(change.getRoot());
        return (change.hasBounds() ? after.setBounds(change.getBounds()) : after).build();
    }

    private static Sketch apply(Sketch sketch, SketchChange change) {
        return Sketch.newBuilder()
                .setDimension(change.getDimension())
                .addAllEntities(update(
                        sketch.getEntitiesList(),
                        change.getEntitiesList(),
                        change.getRemovedEntitiesList(),
                        Entity::getId))
                .addAllConstraints(update(
                        sketch.getConstraintsList(),
                        change.getConstraintsList(),
                        change.getRemovedConstraintsList(),
                        Constraint::getId))
                .addAllParameters(update(
                        sketch.getParametersList(),
                        change.getParametersList(),
                        change.getRemovedParametersList(),
                        Parameter::getName))
                .build();
    }

    private static <T> List<T> update(List<T> items, List<T> changed, List<String> removed, Function<T, String> id) {
        Map<String, T> byId = new LinkedHashMap<>();
        items.forEach(item -> byId.put(id.apply(item), item));
        removed.forEach(byId::remove);
        changed.forEach(item -> byId.put(id.apply(item), item));
        return List.copyOf(byId.values());
    }
}
