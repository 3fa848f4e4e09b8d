package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Goes back from where a path ended to the farthest figure that holds, if the rows that were to change are let go. */
record Retreat(SketchSystem system, Tolerance tolerance, Watch watch, Budget budget) {
    /** The end of a path may be too near a collapse to be mended. Then these shares of it are given up in turn. */
    private static final double[] GIVEN_UP = {1e-3, 1e-2, 0.1};

    private static final int MOST_ITERATIONS = 200;

    /** @param follow gives the slots at some share of the path */
    Optional<double[]> from(Settlement.Stuck stuck, Predicate<Row> changing, DoubleFunction<double[]> follow) {
        List<Row> others = system.rows().stream().filter(changing.negate()).toList();
        // A path goes on past the stops that block it, in a compromise. The limit is where they are just met.
        List<Row> blocking = new Stops(system, tolerance)
                .broken(stuck.farthest()).stream().map(Stop::row).toList();
        Optional<double[]> found = mended(
                stuck.farthest().clone(),
                Stream.concat(others.stream(), blocking.stream()).toList());
        if (!blocking.isEmpty()) {
            found = found.or(() -> mended(stuck.farthest().clone(), others));
        }
        for (double share : GIVEN_UP) {
            found = found.or(() -> mended(follow.apply(stuck.progress() * (1 - share)), others));
        }
        return found;
    }

    private Optional<double[]> mended(double[] slots, List<Row> equations) {
        State state = system.state();
        Linearization rows = new Linearization(
                state, state.masses(), equations, system.equations().stops(), List.of(), true);
        new Newton(rows, watch, budget).descend(slots, 0, MOST_ITERATIONS);
        return tolerance.unmet(rows, slots).length == 0 && watch.allowsRest(slots)
                ? Optional.of(slots)
                : Optional.empty();
    }
}
