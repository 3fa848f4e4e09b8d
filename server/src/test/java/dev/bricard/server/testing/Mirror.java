package dev.bricard.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.v1.Change;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Diagnosis;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A host's own copy of a session's sketches, kept current from changes alone, as docs/api.md says. */
public final class Mirror {
    private final Map<String, Copy> copies = new TreeMap<>();

    private record Copy(Map<String, Entity> entities, Map<String, Constraint> constraints, Set<String> free) {
        Copy() {
            this(new HashMap<>(), new HashMap<>(), new HashSet<>());
        }

        void put(List<Entity> changedEntities, List<Constraint> changedConstraints, Diagnosis diagnosis) {
            changedEntities.forEach(entity -> entities.put(entity.getId(), entity));
            changedConstraints.forEach(constraint -> constraints.put(constraint.getId(), constraint));
            free.addAll(diagnosis.getFreeEntitiesList());
        }
    }

    public void merge(Session piece) {
        for (Document document : piece.getDocumentsList()) {
            Sketch sketch = document.getSketch();
            copies.computeIfAbsent(document.getName(), name -> new Copy())
                    .put(sketch.getEntitiesList(), sketch.getConstraintsList(), document.getDiagnosis());
        }
    }

    public void apply(Change change) {
        for (DocumentChange document : change.getDocumentsList()) {
            if (document.getRemoved()) {
                copies.remove(document.getName());
                continue;
            }
            if (document.getAdded()) {
                copies.put(document.getName(), new Copy());
            }
            Copy copy = copies.get(document.getName());
            SketchChange sketch = document.getSketch();
            sketch.getRemovedEntitiesList().forEach(copy.entities()::remove);
            sketch.getRemovedEntitiesList().forEach(copy.free()::remove);
            sketch.getRemovedConstraintsList().forEach(copy.constraints()::remove);
            sketch.getNoLongerFreeList().forEach(copy.free()::remove);
            copy.put(sketch.getEntitiesList(), sketch.getConstraintsList(), sketch.getDiagnosis());
        }
    }

    public void assertMatches(Session session) {
        Mirror truth = new Mirror();
        truth.merge(session);
        assertThat(copies).as("revision " + session.getRevision()).isEqualTo(truth.copies);
    }
}
