package dev.bricard.server.job;

import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import java.util.HashMap;
import java.util.Map;

/** A count of things under way, with one limit in all and one for each owner. Thread safe. */
public final class Slots {
    private final Quotas quotas;
    private final Quota inAll;
    private final Quota perOwner;
    private final Map<String, Integer> byOwner = new HashMap<>();
    private int taken;

    public Slots(Quotas quotas, Quota inAll, Quota perOwner) {
        this.quotas = quotas;
        this.inAll = inAll;
        this.perOwner = perOwner;
    }

    /** Throws the error that names the limit, if there is no slot. */
    public synchronized void take(String owner) {
        if (byOwner.getOrDefault(owner, 0) >= quotas.get(perOwner)) {
            throw quotas.exceeded(perOwner);
        }
        if (taken >= quotas.get(inAll)) {
            throw quotas.exceeded(inAll);
        }
        byOwner.merge(owner, 1, Integer::sum);
        taken++;
    }

    public synchronized void giveBack(String owner) {
        byOwner.computeIfPresent(owner, (same, count) -> count == 1 ? null : count - 1);
        taken--;
    }

    public synchronized int taken() {
        return taken;
    }
}
