package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Joints;
import dev.bricard.kernel.constraint.Scene;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The view of a part from one workplane, or with an empty id, from the sketch's own coordinates. */
record PartScene(int dimension, String workplane, Figures figures, Joints joints, Equations equations)
        implements Scene {
    /** The view for a constraint: flat if all its operands are drawn on one workplane. */
    PartScene viewOf(List<String> operands) {
        if (dimension == 2 || operands.isEmpty()) {
            return this;
        }
        String base = figures.entity(operands.get(0)).drawnOn();
        boolean isFlat = !base.isEmpty()
                && operands.stream().allMatch(id -> figures.entity(id).drawnOn().equals(base));
        return isFlat ? new PartScene(2, base, figures, joints, equations) : this;
    }

    @Override
    public @Nullable Figure figure(String id) {
        if (workplane.isEmpty()) {
            return figures.placed(id);
        }
        return figures.entity(id).drawnOn().equals(workplane) ? figures.asGiven(id) : null;
    }

    @Override
    public Figure asGiven(String id) {
        return figures.asGiven(id);
    }

    @Override
    public String noun(String id) {
        return figures.entity(id).shape().noun();
    }

    @Override
    public double unit() {
        return figures.scale().unit();
    }

    @Override
    public Vec3 origin() {
        return workplane.isEmpty() ? figures.scale().origin() : Vec3.ZERO;
    }
}
