package dev.bricard.kernel.solve;

import dev.bricard.kernel.figure.Guard;
import org.jspecify.annotations.Nullable;

/** How an attempt to solve one part ended. */
public sealed interface Settlement {
    /** Every row holds at these slots. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, never compared.
    record Solved(double[] slots) implements Settlement {}

    /**
     * No solution was reached.
     *
     * @param farthest where the path from the drawing ended
     * @param progress the share of the path that this is
     * @param blocker the guard that it ran into, if one did stop it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Stuck(
            double[] farthest, double progress, @Nullable Guard blocker) implements Settlement {}
}
