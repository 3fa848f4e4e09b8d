package dev.bricard.kernel.solve;

import dev.bricard.kernel.tape.State;

/** Moves that are sized by how much they change the figure. */
public final class Steps {
    private Steps() {}

    /** A copy of some slots, moved along a direction by about a given strain. Leaves the watch marked at the start. */
    public static double[] ofStrain(State state, Watch watch, double[] from, double[] direction, double strain) {
        double probe = 1e-7;
        watch.mark(from);
        double[] slots = from.clone();
        state.move(slots, direction, probe);
        double rate = watch.strain(slots) / probe;
        slots = from.clone();
        state.move(slots, direction, rate > 0 ? strain / rate : 0);
        return slots;
    }
}
