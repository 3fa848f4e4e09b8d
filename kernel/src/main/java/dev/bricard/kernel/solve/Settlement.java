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
     * @param blocker the guard that it ran into, if one did stop it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Stuck(double[] farthest, @Nullable Guard blocker) implements Settlement {}
}
