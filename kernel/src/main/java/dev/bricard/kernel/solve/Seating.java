package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the unknowns that are no entity's, such as the place where two curves touch, where the drawing has them. A sketch
 * does not store them, and its rules only guess, so without this a solved sketch would not look solved.
 */
final class Seating {
    private static final int MOST_ITERATIONS = 12;

    private Seating() {}

    /** The drawing, with those unknowns moved to make their rows' errors least, if that meets some row. */
    static double[] seated(SketchSystem system, Linearization all, Tolerance tolerance, Watch watch, Budget budget) {
        State state = system.state();
        double[] slots = state.drawing();
        BitSet auxiliaries = system.equations().auxiliaries();
        int[] unmet = auxiliaries.isEmpty() ? new int[0] : tolerance.unmet(all, slots);
        if (Arrays.stream(unmet).noneMatch(row -> all.unknownsOf(row).anyMatch(auxiliaries::get))) {
            return slots;
        }
        int[] theirs = IntStream.range(0, all.firstStop())
                .filter(row -> all.unknownsOf(row).anyMatch(auxiliaries::get))
                .toArray();
        Stream<Row> pins = Arrays.stream(theirs)
                .flatMap(all::unknownsOf)
                .distinct()
                .filter(slot -> !auxiliaries.get(slot))
                .mapToObj(slot -> new Row(state.unknownAt(slot), slots[slot], Unit.LENGTH, Row.SHAPE));
        List<Row> rows =
                Stream.concat(pins, Arrays.stream(theirs).mapToObj(all::row)).toList();
        new Newton(new Linearization(state, state.masses(), rows, List.of(), true), watch, budget)
                .descend(slots, 0, MOST_ITERATIONS);
        return tolerance.unmet(all, slots).length < unmet.length ? slots : state.drawing();
    }
}
