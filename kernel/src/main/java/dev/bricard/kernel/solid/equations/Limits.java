package dev.bricard.kernel.solid.equations;

import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;

/** How large the equations of the node {@code id} may grow: a normal form can be exponentially large. */
record Limits(String id, Budget budget) {
    static final int CLAUSES = 1_024;
    static final int SYSTEMS = 10_000;
    static final int CHARACTERS = 16_000_000;
    /** A minor is expanded by cofactors, whose number is the factorial of its order. */
    static final int MINOR_ORDER = 6;

    void require(double count, int limit, String what) {
        budget.check();
        if (count > limit) {
            throw exceeded(limit, what);
        }
    }

    Refusal exceeded(int limit, String what) {
        return new Fields(id)
                .refusal(Reason.LIMIT_EXCEEDED, "", "has equations past the limit of " + limit + " " + what);
    }
}
