package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sketch that takes in constraints, as long as they leave it solved, independent and near the drawing. */
final class Snapping {
    /** The share of a relation's gradient that must be new. Less is a relation that a rough figure only hides. */
    private static final double MARGIN = 1e-4;

    private final Sketch drawn;
    private final double farthest;
    private final Budget budget;
    private Sketch sketch;

    Snapping(Sketch drawn, Settings settings, Budget budget) {
        this.drawn = drawn;
        this.sketch = drawn;
        this.budget = budget;
        double size = Extent.of(drawn, drawn.entitiesById()).size();
        farthest = 2 * settings.distance() + (settings.angle() + 5 * Drawing.EXACT) * size;
    }

    Sketch sketch() {
        return sketch;
    }

    /** Takes in all that it can: at once if that works, and else by halves. */
    void offer(List<Constraint> candidates) {
        List<Constraint> picked = Sieve.pick(sketch, candidates, budget, MARGIN);
        if (picked.isEmpty()) {
            return;
        }
        Optional<Sketch> solved =
                solve(Sieve.with(sketch, picked)).filter(next -> largestMove(drawn, next) <= farthest);
        if (solved.isPresent() && isIndependent(picked, solved.get())) {
            sketch = solved.get();
        } else if (picked.size() > 1) {
            offer(picked.subList(0, picked.size() / 2));
            offer(picked.subList(picked.size() / 2, picked.size()));
        }
    }

    /** Some equations follow from others only where those hold. */
    private boolean isIndependent(List<Constraint> picked, Sketch solved) {
        return solved.entities().equals(sketch.entities())
                || Sieve.pick(solved.withConstraints(sketch.constraints()), picked, budget, MARGIN)
                                .size()
                        == picked.size();
    }

    private Optional<Sketch> solve(Sketch next) {
        SketchSystem system = new SketchSystem(next, Start.PLAIN);
        return new Settler(system, Tolerance.of(system, 0), budget).settle() instanceof Settlement.Solved solved
                ? Optional.of(system.readout().sketch(solved.slots()))
                : Optional.empty();
    }

    /** Between two figures of one sketch. */
    static double largestMove(Sketch before, Sketch after) {
        return IntStream.range(0, before.entities().size())
                .mapToDouble(i -> move(
                        before.entities().get(i).shape(),
                        after.entities().get(i).shape()))
                .reduce(0, Math::max);
    }

    private static double move(Shape before, Shape after) {
        if (before instanceof Shape.Point from && after instanceof Shape.Point to) {
            return from.at().distanceTo(to.at());
        }
        return before instanceof Shape.Circle from && after instanceof Shape.Circle to
                ? Math.abs(to.radius() - from.radius())
                : 0;
    }
}
