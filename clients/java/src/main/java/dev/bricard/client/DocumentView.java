package dev.bricard.client;

import dev.bricard.v1.Diagnosis;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.SolveStatus;
import java.util.HashSet;
import java.util.Set;

/** The local copy of one document. */
public sealed interface DocumentView {
    /** A sketch with its verdict. */
    record OfSketch(SketchView sketch, SolveStatus status, Diagnosis diagnosis) implements DocumentView {
        private static final OfSketch EMPTY =
                new OfSketch(SketchView.EMPTY, SolveStatus.SOLVE_STATUS_UNSPECIFIED, Diagnosis.getDefaultInstance());

        private OfSketch after(SketchChange change) {
            Set<String> gone = new HashSet<>(change.getNoLongerFreeList());
            gone.addAll(change.getRemovedEntitiesList());
            gone.addAll(change.getDiagnosis().getFreeEntitiesList());
            Diagnosis.Builder now = Diagnosis.newBuilder();
            diagnosis.getFreeEntitiesList().stream()
                    .filter(id -> !gone.contains(id))
                    .forEach(now::addFreeEntities);
            return new OfSketch(
                    sketch.after(change),
                    change.getStatus(),
                    now.mergeFrom(change.getDiagnosis()).build());
        }
    }

    /** A model. */
    record OfModel(ModelView model) implements DocumentView {}

    /** A kind from a later version. */
    record Unknown() implements DocumentView {}

    static DocumentView of(Document document) {
        if (document.hasSketch()) {
            return new OfSketch(SketchView.of(document.getSketch()), document.getStatus(), document.getDiagnosis());
        }
        return document.hasModel() ? new OfModel(ModelView.of(document.getModel())) : new Unknown();
    }

    default DocumentView after(DocumentChange change) {
        if (change.hasSketch()) {
            return (this instanceof OfSketch before ? before : OfSketch.EMPTY).after(change.getSketch());
        }
        if (change.hasModel()) {
            return new OfModel(
                    (this instanceof OfModel before ? before.model() : ModelView.EMPTY).after(change.getModel()));
        }
        return this;
    }

    default Document toMessage(String name) {
        Document.Builder document = Document.newBuilder().setName(name);
        if (this instanceof OfSketch drawn) {
            document.setSketch(drawn.sketch().toMessage()).setDiagnosis(drawn.diagnosis());
            if (drawn.status() != SolveStatus.UNRECOGNIZED) {
                document.setStatus(drawn.status());
            }
        } else if (this instanceof OfModel solid) {
            document.setModel(solid.model().toMessage());
        }
        return document.build();
    }
}
