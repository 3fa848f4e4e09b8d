package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.work.BudgetExhausted;

/** Why a query stopped. What it returns is true in every case. */
public enum Ending {
    FINISHED,
    CANCELLED,
    TIME_LIMIT,
    WORK_LIMIT,
    MEMORY_LIMIT;

    public static Ending of(BudgetExhausted exhausted) {
        return switch (exhausted.stop()) {
            case CANCELLED -> CANCELLED;
            case TIME_LIMIT -> TIME_LIMIT;
            case WORK_LIMIT -> WORK_LIMIT;
        };
    }

    /** The ending of two steps taken in turn. */
    public Ending then(Ending next) {
        return this == FINISHED ? next : this;
    }
}
