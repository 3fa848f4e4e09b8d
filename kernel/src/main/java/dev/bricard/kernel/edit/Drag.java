package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Target;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;

/** A drag in progress. Every frame is a solved sketch, reached from the one before without a flip. */
public final class Drag {
    /**
     * What has changed since the frame before.
     *
     * @param measured the references, and the dimensions with expressions, whose values changed
     * @param reached whether every grip is at its target, and not only as near as it can get
     */
    public record Frame(List<Entity> moved, List<Constraint> measured, List<Parameter> parameters, boolean reached) {}

    private final List<Grip> grips;
    private final List<DraggedPart> parts;

    Drag(List<Grip> grips, List<DraggedPart> parts) {
        this.grips = grips;
        this.parts = parts;
    }

    /** Moves towards one target for each grip, in their order. */
    public Frame move(List<Target> targets, Budget budget) {
        if (targets.size() != grips.size()) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "targets",
                    "The drag has " + grips.size() + " grips, but the frame has " + targets.size() + " targets.");
        }
        parts.forEach(part -> part.check(targets));
        boolean reached = true;
        for (DraggedPart part : parts) {
            reached &= part.move(targets, budget);
        }
        Frame frame = new Frame(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), reached);
        parts.forEach(part -> part.report(frame));
        return frame;
    }

    /** What the frames so far have changed. */
    public Patch patch() {
        return new Patch(
                parts.stream().flatMap(DraggedPart::changedEntities).toList(),
                parts.stream().flatMap(DraggedPart::changedConstraints).toList(),
                parts.stream().flatMap(DraggedPart::changedParameters).toList(),
                List.of(),
                List.of(),
                List.of());
    }
}
