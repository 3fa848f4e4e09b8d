package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.tape.Tape;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the room at a part's stops. It takes no gradients, so stops that are far off cost next to nothing. */
public final class Stops {
    private final List<Stop> stops;
    private final Tolerance tolerance;
    private final Tape tape;

    public Stops(SketchSystem system, Tolerance tolerance) {
        this.tolerance = tolerance;
        stops = system.equations().stops();
        tape = Tape.ofValues(
                system.state(), stops.stream().map(stop -> stop.row().formula()).toList());
    }

    /** Whether some stop is passed at some slots, by however little. */
    boolean anyPassed(double[] slots) {
        if (!stops.isEmpty()) {
            tape.evaluate(slots);
        }
        for (int i = 0; i < stops.size(); i++) {
            if (!(tape.value(i) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** Those that are passed by more than the tolerance. */
    public List<Stop> broken(double[] slots) {
        return withRoomBelow(slots, -1);
    }

    /** Those that have no room left, to within a few times the tolerance. */
    public List<Stop> reached(double[] slots) {
        return withRoomBelow(slots, 4);
    }

    private List<Stop> withRoomBelow(double[] slots, double tolerances) {
        tape.evaluate(slots);
        return IntStream.range(0, stops.size())
                .filter(i -> tape.value(i)
                        < tolerances * Math.max(tolerance.of(stops.get(i).row().unit()), tolerance.grain()))
                .mapToObj(stops::get)
                .toList();
    }
}
