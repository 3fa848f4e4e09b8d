package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One attempt to solve a part, with what is needed to go on from it. */
record Trial(SketchSystem system, Tolerance tolerance, Settler settler, Settlement settlement) {
    static Trial of(Sketch part, Map<String, Double> weights, double sketchSize, Budget budget) {
        SketchSystem system = new SketchSystem(part, weights);
        Tolerance tolerance = Tolerance.of(system, sketchSize);
        Settler settler = new Settler(system, tolerance, budget);
        return new Trial(system, tolerance, settler, settler.settle());
    }

    /** The solution, or else where the path ended. */
    double[] slots() {
        return settlement instanceof Settlement.Solved solved
                ? solved.slots()
                : ((Settlement.Stuck) settlement).farthest();
    }

    /** The rows that the drawing does not meet. */
    List<Row> unmetAsDrawn() {
        return Arrays.stream(tolerance.unmet(settler.rows(), system.state().drawing()))
                .mapToObj(settler.rows()::row)
                .toList();
    }

    /** How far the dimensions could be followed, if they were all that the drawing did not meet. */
    List<Limit> limits() {
        if (!(settlement instanceof Settlement.Stuck stuck)) {
            return List.of();
        }
        List<Row> unmet = unmetAsDrawn();
        if (!unmet.stream().allMatch(system::isDimension)) {
            return List.of();
        }
        Set<Integer> changing = unmet.stream().map(Row::owner).collect(Collectors.toCollection(TreeSet::new));
        return settler.reachable(stuck, changing).stream()
                .flatMap(slots -> changing.stream()
                        .map(index -> new Limit(
                                system.part().constraints().get(index).id(),
                                system.readout().measure(index, slots))))
                .filter(limit -> Double.isFinite(limit.reachable()))
                .toList();
    }
}
