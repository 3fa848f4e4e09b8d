package dev.bricard.kernel.work;

/** Ends a call that has no partial answer to give. */
public final class BudgetExhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Budget.Stop stop;

    BudgetExhausted(Budget.Stop stop) {
        super(stop.name(), null, false, false);
        this.stop = stop;
    }

    public Budget.Stop stop() {
        return stop;
    }
}
