package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Readout;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Stops;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One attempt to solve a part, with what is needed to go on from it. */
record Trial(SketchSystem system, Tolerance tolerance, Settler settler, Settlement settlement) {
    static Trial of(Sketch part, Start start, double sketchSize, Budget budget) {
        SketchSystem system = new SketchSystem(part, start);
        Tolerance tolerance = Tolerance.of(system, sketchSize);
        Settler settler = new Settler(system, tolerance, budget);
        return new Trial(system, tolerance, settler, settler.settle());
    }

    /** The attempt on what the system has been redrawn as. This one is spent. */
    Trial again(double sketchSize, Budget budget) {
        Tolerance fitted = Tolerance.of(system, sketchSize);
        Settler next = settler.redrawn(fitted, budget);
        return new Trial(system, fitted, next, next.settle());
    }

    /** The solution, or else where the path ended. */
    double[] slots() {
        return settlement instanceof Settlement.Solved solved
                ? solved.slots()
                : ((Settlement.Stuck) settlement).farthest();
    }

    /** Whether it was solved, and not as drawn. */
    boolean moved() {
        return settlement instanceof Settlement.Solved solved && !Arrays.equals(solved.slots(), settler.drawing());
    }

    /** The part solved, or else as drawn. */
    Sketch result() {
        return system.readout().sketch(settlement instanceof Settlement.Solved ? slots() : settler.drawing());
    }

    Stops stops() {
        return new Stops(system, tolerance);
    }

    List<ReachedEnd> reached() {
        if (!(settlement instanceof Settlement.Solved)
                || system.equations().stops().isEmpty()) {
            return List.of();
        }
        return stops().reached(slots()).stream()
                .filter(stop -> stop.row().owner() != Row.SHAPE)
                .map(stop -> new ReachedEnd(idOf(stop.row().owner()), stop.upper()))
                .toList();
    }

    /** How far the dimensions and parameters could be followed, if they were all that the drawing did not meet. */
    List<Limit> limits() {
        if (!(settlement instanceof Settlement.Stuck stuck)) {
            return List.of();
        }
        List<Row> unmet = settler.unmetAsDrawn();
        if (!unmet.stream().allMatch(system::isDimension)) {
            return List.of();
        }
        Set<Integer> owners = unmet.stream().map(Row::owner).collect(Collectors.toCollection(TreeSet::new));
        Readout readout = system.readout();
        return settler.reachable(stuck, row -> owners.contains(row.owner()) && system.isDimension(row)).stream()
                .flatMap(slots -> Stream.concat(
                        system.dials().stream()
                                .map(dial -> new Limit(dial.name(), readout.valueAt(dial.value(), slots))),
                        owners.stream()
                                .filter(owner -> owner != Row.SHAPE)
                                .map(owner -> new Limit(idOf(owner), readout.measure(owner, slots)))))
                .filter(limit -> Double.isFinite(limit.reachable()))
                .toList();
    }

    private String idOf(int constraint) {
        return system.part().constraints().get(constraint).id();
    }
}
