package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Readout;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.solve.Newton;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Steps;
import dev.bricard.kernel.solve.Watch;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * The rank of a part's rows, judged at a figure a little way from its solution.
 *
 * <p>The figure is reached by a random move that keeps the independent rows. Rows that are dependent only by chance, as
 * in a flat triangle, come apart there. Rows that follow from the others do not, even if that is due to the values of
 * the dimensions, as in a linkage of parallel cranks. Whatever the move shifts is free.
 */
final class Witness {
    private static final double STRAIN = 0.02;
    private static final int MOST_MOVES = 4;

    private final SketchSystem system;
    private final Linearization rows;
    private final Watch watch;
    private final Newton newton;
    private final SplittableRandom random = new SplittableRandom(2);
    private double[] from;
    private double[] to;
    private int rank;

    /** Leaves the rows factored at a figure of the rank found. */
    Witness(SketchSystem system, Settler settler, double[] solution, Budget budget) {
        this.system = system;
        State state = system.state();
        rows = system.isWeighted()
                ? new Linearization(state, unitMasses(state), system.rows(), List.of(), true)
                : settler.rows();
        watch = settler.watch();
        newton = new Newton(rows, watch, budget);
        from = solution.clone();
        // A solution may be loose by its tolerance, which would blur the dependence of rows on small features.
        rows.aimAtTargets();
        newton.descend(from, 1e-14, 10);
        to = from;
        rank = rankAt(from);
        for (int moves = 0; moves < MOST_MOVES && rank < state.unknowns(); moves++) {
            from = to;
            to = move();
            int before = rank;
            rank = rank == rows.hardRows() ? rank : rankAt(to);
            if (rank <= before) {
                rank = rank < before ? rankAt(from) : rank;
                return;
            }
        }
        from = to;
    }

    private static double[] unitMasses(State state) {
        return DoubleStream.generate(() -> 1).limit(state.size()).toArray();
    }

    /** Factors the rows at some slots, and from then on holds them at their values there. */
    int rankAt(double[] slots) {
        rows.evaluate(slots);
        rows.aimAtValues();
        return rows.factorRevealingRank();
    }

    /** A random velocity that changes no row, where they were last factored. */
    double[] randomFreedom() {
        double[] direction = new double[from.length];
        Arrays.setAll(direction, slot -> system.state().isUnknown(slot) ? random.nextGaussian() : 0);
        rows.solver().projectOnNullSpace(direction);
        return direction;
    }

    private double[] move() {
        double[] direction = randomFreedom();
        for (double strain = STRAIN; strain > 1e-8; strain /= 5) {
            double[] moved = Steps.ofStrain(system.state(), watch, from, direction, strain);
            if (newton.contract(moved, rows.hardRows(), 0)) {
                return moved;
            }
        }
        return Steps.ofStrain(system.state(), watch, from, direction, 1e-8);
    }

    Linearization rows() {
        return rows;
    }

    double[] slots() {
        return to;
    }

    int degreesOfFreedom() {
        return system.state().unknowns() - rank;
    }

    boolean hasDependentRows() {
        return rank < rows.hardRows();
    }

    /** The entities that moved, and those built on them, in the part's order. */
    List<String> freeEntities() {
        if (degreesOfFreedom() == 0) {
            return List.of();
        }
        Readout readout = system.readout();
        double[] before = readout.numbers(from);
        double[] after = readout.numbers(to);
        double largest = 0;
        for (int slot = 0; slot < from.length; slot++) {
            largest = Math.max(largest, Math.abs(to[slot] - from[slot]));
        }
        List<Entity> entities = system.part().entities();
        Set<String> moved = new HashSet<>();
        for (int index = 0; index < entities.size(); index++) {
            if (readout.differs(index, before, after, 1e-13 + 1e-8 * largest)) {
                moved.add(entities.get(index).id());
            }
        }
        return entities.stream()
                .filter(entity -> isFree(entity, moved))
                .map(Entity::id)
                .toList();
    }

    private boolean isFree(Entity entity, Set<String> moved) {
        if (moved.contains(entity.id())) {
            return true;
        }
        for (String id : entity.references()) {
            if (isFree(system.entity(id), moved)) {
                return true;
            }
        }
        return false;
    }
}
