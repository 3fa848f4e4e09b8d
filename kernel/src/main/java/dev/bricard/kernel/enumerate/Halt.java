package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.work.Budget;

/** Ends a search early, from however deep in it. The message is the reason, in a sentence. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Summary.Stop stop;

    Halt(Summary.Stop stop, String reason) {
        super(reason, null, false, false);
        this.stop = stop;
    }

    static Halt of(Budget.Stop stop) {
        return switch (stop) {
            case CANCELLED -> new Halt(Summary.Stop.CANCELLED, "The search was cancelled.");
            case TIME_LIMIT -> new Halt(Summary.Stop.TIME_LIMIT, "The search ran out of time.");
            case WORK_LIMIT -> new Halt(Summary.Stop.WORK_LIMIT, "The search needs more work than it was allowed.");
        };
    }
}
