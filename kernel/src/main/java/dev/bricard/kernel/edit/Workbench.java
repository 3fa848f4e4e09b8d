package dev.bricard.kernel.edit;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.work.Refusal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies a change to a copy of the parts that it touches, taking each part in when something first names it. */
final class Workbench {
    final Set<Part> touched = new LinkedHashSet<>();
    final Draft<Entity> entities;
    final Draft<Constraint> constraints;

    private final Ledger<Entity> allEntities;
    private final Ledger<Constraint> allConstraints;
    private final Set<String> cascading = new HashSet<>();
    private boolean hasRemovedEntities;

    Workbench(Ledger<Entity> allEntities, Ledger<Constraint> allConstraints) {
        this.allEntities = allEntities;
        this.allConstraints = allConstraints;
        entities = new Draft<>(allEntities);
        constraints = new Draft<>(allConstraints);
    }

    private void touch(Ledger<?> ledger, String id) {
        Ledger.Line<?> line = ledger.get(id);
        if (line != null && touched.add(line.part)) {
            entities.borrow(line.part.sketch.entities());
            constraints.borrow(line.part.sketch.constraints());
        }
    }

    private Entity touch(Entity entity) {
        touch(allEntities, entity.id());
        entity.references().forEach(id -> touch(allEntities, id));
        return entity;
    }

    private Constraint touch(Constraint constraint) {
        touch(allConstraints, constraint.id());
        constraint.entities().forEach(id -> touch(allEntities, id));
        return constraint;
    }

    private Constraint constraint(String id) {
        touch(allConstraints, id);
        return constraints.require(id).item();
    }

    void apply(Patch patch) {
        patch.removedConstraints().forEach(id -> apply(new Edit.RemoveConstraint(id)));
        patch.removedEntities().forEach(id -> apply(new Edit.RemoveEntity(id, false)));
        patch.entities().forEach(placed -> touch(placed.item()));
        patch.constraints().forEach(placed -> touch(placed.item()));
        patch.entities().forEach(entities::put);
        patch.constraints().forEach(constraints::put);
    }

    void apply(Edit edit) {
        if (edit instanceof Edit.AddEntity add) {
            entities.add(touch(add.entity()));
        } else if (edit instanceof Edit.ChangeEntity change) {
            entities.change(touch(change.entity()));
        } else if (edit instanceof Edit.RemoveEntity remove) {
            touch(allEntities, remove.id());
            entities.remove(remove.id());
            hasRemovedEntities = true;
            if (remove.cascade()) {
                cascading.add(remove.id());
            }
        } else if (edit instanceof Edit.AddConstraint add) {
            constraints.add(touch(add.constraint()));
        } else if (edit instanceof Edit.ChangeConstraint change) {
            constraints.change(touch(change.constraint()));
        } else if (edit instanceof Edit.RemoveConstraint remove) {
            constraints.remove(constraint(remove.id()).id());
        } else if (edit instanceof Edit.Adopt adopt) {
            adopt(adopt.entities());
        } else if (edit instanceof Edit.SetValue set) {
            constraints.change(constraint(set.id()).withDrivingValue(set.value()));
        } else if (edit instanceof Edit.Suppress suppress) {
            constraints.change(constraint(suppress.id()).withSuppressed(suppress.suppressed()));
        }
    }

    private void adopt(List<Entity> figure) {
        figure.forEach(entity -> entities.change(touch(entity)));
        Set<String> adopted = figure.stream().map(Entity::id).collect(Collectors.toSet());
        for (Part part : touched) {
            if (part.sketch.entities().stream().anyMatch(entity -> adopted.contains(entity.id()))) {
                part.sketch.constraints().stream()
                        .filter(constraint -> !constraints.isRemoved(constraint.id()))
                        .map(constraint -> constraint(constraint.id()))
                        .filter(constraint -> !constraint.suppressed())
                        .forEach(constraint -> constraints.change(constraint.withSide(Side.UNSPECIFIED)));
            }
        }
    }

    /** The touched parts as the change leaves them. */
    Sketch finish(int dimension) {
        if (hasRemovedEntities) {
            removeDependents();
        }
        Sketch sketch = new Sketch(dimension, entities.inOrder(), constraints.inOrder());
        Validation.check(sketch);
        return sketch;
    }

    private void removeDependents() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Entity entity : entities.inOrder()) {
                if (losesAny("entity", entity.id(), entity.references())) {
                    removeOrShrink(entity);
                    changed = true;
                }
            }
        }
        for (Constraint constraint : constraints.inOrder()) {
            if (losesAny("constraint", constraint.id(), constraint.entities())) {
                removeOrShrink(constraint);
            }
        }
    }

    private void removeOrShrink(Entity entity) {
        List<String> left = remaining(entity.shape().parts());
        if (entity.shape() instanceof Shape.Body body && !left.isEmpty() && !entities.isRemoved(entity.drawnOn())) {
            entities.change(entity.withShape(new Shape.Body(left, body.pose())));
        } else {
            entities.remove(entity.id());
            cascading.add(entity.id());
        }
    }

    private void removeOrShrink(Constraint old) {
        List<String> left = remaining(old.entities());
        if (old.kind() == Kind.FIXED && !left.isEmpty()) {
            constraints.change(new Constraint(old.id(), old.kind(), left, 0).withSuppressed(old.suppressed()));
        } else {
            constraints.remove(old.id());
        }
    }

    private List<String> remaining(List<String> ids) {
        return ids.stream().filter(id -> !entities.isRemoved(id)).toList();
    }

    /** Whether an item refers to a removed entity. Refuses the removal if it was not asked to cascade. */
    private boolean losesAny(String noun, String user, List<String> references) {
        List<String> lost = references.stream().filter(entities::isRemoved).toList();
        for (String id : lost) {
            if (!cascading.contains(id)) {
                throw new Refusal(
                        Refusal.Reason.IN_USE,
                        id,
                        "id",
                        "Entity '" + id + "' cannot be removed while " + noun + " '" + user
                                + "' refers to it. Remove that too, or ask for a cascade.");
            }
        }
        return !lost.isEmpty();
    }
}
