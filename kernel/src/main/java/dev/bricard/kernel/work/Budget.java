package dev.bricard.kernel.work;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** When a long call must stop: on cancellation, at a deadline, or after some amount of work. Thread safe. */
public final class Budget {
    /** Why a call had to stop. */
    public enum Stop {
        CANCELLED,
        TIME_LIMIT,
        WORK_LIMIT
    }

    private static final long NO_LIMIT = Long.MAX_VALUE;
    private static final Duration LONGEST = Duration.ofNanos(NO_LIMIT);

    private final BooleanSupplier cancelled;
    private final long startNanos;
    private final long allowedNanos;
    private final long allowedWork;
    private final AtomicLong spent = new AtomicLong();

    private Budget(BooleanSupplier cancelled, long startNanos, long allowedNanos, long allowedWork) {
        this.cancelled = cancelled;
        this.startNanos = startNanos;
        this.allowedNanos = allowedNanos;
        this.allowedWork = allowedWork;
    }

    public static Budget unlimited() {
        return new Budget(() -> false, System.nanoTime(), NO_LIMIT, NO_LIMIT);
    }

    /** A budget that also stops once {@code signal} is true. */
    public Budget withCancellation(BooleanSupplier signal) {
        return new Budget(
                () -> cancelled.getAsBoolean() || signal.getAsBoolean(), startNanos, allowedNanos, allowedWork);
    }

    /** A budget that stops {@code limit} from now, or when this one would if that is sooner. */
    public Budget withTimeLimit(Duration limit) {
        long now = System.nanoTime();
        long left = allowedNanos == NO_LIMIT ? NO_LIMIT : allowedNanos - (now - startNanos);
        long wanted = limit.compareTo(LONGEST) < 0 ? limit.toNanos() : NO_LIMIT;
        return new Budget(cancelled, now, Math.min(left, wanted), allowedWork);
    }

    /** A budget that stops after so many units of work, counted afresh. Each call says what its unit is. */
    public Budget withWorkLimit(long units) {
        return new Budget(cancelled, startNanos, allowedNanos, units);
    }

    public void spend(long units) {
        spent.addAndGet(units);
    }

    /** Why the call must stop now, if it must. */
    public Optional<Stop> stop() {
        if (cancelled.getAsBoolean()) {
            return Optional.of(Stop.CANCELLED);
        }
        if (allowedNanos != NO_LIMIT && System.nanoTime() - startNanos >= allowedNanos) {
            return Optional.of(Stop.TIME_LIMIT);
        }
        return spent.get() > allowedWork ? Optional.of(Stop.WORK_LIMIT) : Optional.empty();
    }

    /** Throws {@link BudgetExhausted} if the call must stop now. */
    public void check() {
        Optional<Stop> stop = stop();
        if (stop.isPresent()) {
            throw new BudgetExhausted(stop.get());
        }
    }
}
