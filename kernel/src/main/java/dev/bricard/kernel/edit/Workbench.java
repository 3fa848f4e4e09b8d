package dev.bricard.kernel.edit;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Formula;
import dev.bricard.kernel.sketch.Name;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.work.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies a change to a copy of the parts that it touches, taking each part in when something first names it. */
final class Workbench {
    final Set<Part> touched = new LinkedHashSet<>();
    final Draft<Entity> entities;
    final Draft<Constraint> constraints;

    final Draft<Parameter> parameters;

    /** Of the numbers that have been set. */
    final Map<Name, Double> formerValues = new HashMap<>();

    private final int dimension;
    private final Ledgers all;
    private final Set<String> cascading = new HashSet<>();
    private boolean hasRemovedEntities;

    Workbench(int dimension, Ledgers all) {
        this.dimension = dimension;
        this.all = all;
        entities = new Draft<>(all.entities());
        constraints = new Draft<>(all.constraints());
        parameters = new Draft<>(all.parameters());
    }

    private void touch(Ledger<?> ledger, String id) {
        Ledger.Line<?> line = ledger.get(id);
        if (line != null && touched.add(line.part)) {
            entities.borrow(line.part.sketch.entities());
            constraints.borrow(line.part.sketch.constraints());
            parameters.borrow(line.part.sketch.parameters());
        }
    }

    private Entity touch(Entity entity) {
        touch(all.entities(), entity.id());
        entity.references().forEach(id -> touch(all.entities(), id));
        return entity;
    }

    private Constraint touch(Constraint constraint) {
        touch(all.constraints(), constraint.id());
        constraint.entities().forEach(id -> touch(all.entities(), id));
        Formula.namesIn(constraint.expression()).forEach(this::touchName);
        return constraint;
    }

    private Parameter touch(Parameter parameter) {
        touchName(parameter.name());
        Formula.namesIn(parameter.expression()).forEach(this::touchName);
        return parameter;
    }

    /** A parameter hides a dimension, so whatever happens to a name concerns both. */
    private void touchName(String name) {
        touch(all.parameters(), name);
        touch(all.constraints(), name);
    }

    private Constraint constraint(String id) {
        touch(all.constraints(), id);
        return constraints.require(id).item();
    }

    void apply(Patch patch) {
        patch.removedConstraints().forEach(id -> apply(new Edit.RemoveConstraint(id)));
        patch.removedEntities().forEach(id -> apply(new Edit.RemoveEntity(id, false)));
        patch.removedParameters().forEach(name -> apply(new Edit.RemoveParameter(name)));
        patch.entities().forEach(placed -> touch(placed.item()));
        patch.parameters().forEach(placed -> touch(placed.item()));
        patch.constraints().forEach(placed -> touch(placed.item()));
        patch.entities().forEach(entities::put);
        patch.constraints().forEach(constraints::put);
        patch.parameters().forEach(parameters::put);
    }

    void apply(Edit edit) {
        if (edit instanceof Edit.AddEntity add) {
            entities.add(touch(add.entity()));
        } else if (edit instanceof Edit.ChangeEntity change) {
            entities.change(touch(change.entity()));
        } else if (edit instanceof Edit.RemoveEntity remove) {
            touch(all.entities(), remove.id());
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
            adopt.parameters().forEach(parameter -> parameters.change(touch(parameter)));
            adopt(adopt.entities());
        } else if (edit instanceof Edit.SetValue set) {
            setValue(set.id(), set.value());
        } else if (edit instanceof Edit.Suppress suppress) {
            constraints.change(constraint(suppress.id()).withSuppressed(suppress.suppressed()));
        } else if (edit instanceof Edit.AddParameter add) {
            parameters.add(touch(add.parameter()));
        } else if (edit instanceof Edit.SetParameter set) {
            setParameter(touch(set.parameter()));
        } else if (edit instanceof Edit.RemoveParameter remove) {
            touchName(remove.name());
            parameters.remove(remove.name());
        } else if (edit instanceof Edit.Replicate replicate) {
            Replicator.operands(replicate).forEach(id -> touch(all.entities(), id));
            new Replicator(finish(), replicate).edits().forEach(this::apply);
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

    /** What {@link Edit.SetValue} means by an id. */
    Name resolve(String id) {
        touchName(id);
        boolean isPlainDimension = constraints
                .find(id)
                .filter(c ->
                        c.kind().isDimension() && c.drives() && c.expression().isEmpty())
                .isPresent();
        if (constraints.find(id).isEmpty() && parameters.find(id).isEmpty()) {
            throw Validation.unknown("dimension or parameter", id);
        }
        return new Name(id, !isPlainDimension && parameters.find(id).isPresent());
    }

    private void setValue(String id, double value) {
        Name name = resolve(id);
        if (name.isParameter()) {
            setParameter(parameters.require(id).item().withDrivingValue(value));
        } else {
            formerValues.putIfAbsent(name, constraint(id).value());
            constraints.change(constraint(id).withDrivingValue(value));
        }
    }

    private void setParameter(Parameter parameter) {
        Optional<Parameter> old = parameters.find(parameter.name());
        if (old.isEmpty()) {
            parameters.add(parameter);
            return;
        }
        if (parameter.expression().isEmpty()) {
            formerValues.putIfAbsent(Name.of(parameter), old.get().value());
        }
        parameters.change(parameter);
    }

    /** The touched parts as the change leaves them. */
    Sketch finish() {
        if (hasRemovedEntities) {
            removeDependents();
        }
        Sketch sketch = new Sketch(dimension, entities.inOrder(), constraints.inOrder(), parameters.inOrder());
        Validation.check(sketch);
        return sketch;
    }

    /** What has come of the change, once those have been split into these. */
    Outcome outcome(List<Part> parts) {
        return Outcome.of(
                touched, parts, false, entities.difference(), constraints.difference(), parameters.difference());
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
