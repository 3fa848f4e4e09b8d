package dev.bricard.server.job;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Workers;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs calls within their limits. Thread safe. */
public final class Jobs {
    private static final long NOT_YET = -1;

    private final Quotas quotas;
    private final Runnable emptyCaches;
    private final Cores cores;
    private final Workers workers;
    private final Slots slots;
    private final Set<Task> tasks = ConcurrentHashMap.newKeySet();
    private final ThreadLocal<Turn> turns = ThreadLocal.withInitial(Turn::new);
    private final ReentrantLock relief = new ReentrantLock();
    private volatile long lastWork = System.nanoTime();

    /** Before a call is stopped for lack of memory, {@code emptyCaches} is run to free some. */
    public Jobs(Quotas quotas, int coreCount, Executor threads, Runnable emptyCaches) {
        this.quotas = quotas;
        this.emptyCaches = emptyCaches;
        cores = new Cores(coreCount);
        slots = new Slots(quotas, Quota.JOBS, Quota.JOBS_PER_OWNER);
        // Twice the cores, because a batch may start while the helpers of the one before are still leaving.
        Semaphore helpers = new Semaphore(2 * coreCount);
        workers = Workers.of(
                share -> {
                    if (!helpers.tryAcquire()) {
                        throw new RejectedExecutionException();
                    }
                    threads.execute(() -> help(share, helpers));
                },
                coreCount);
    }

    /** Runs work that a person is waiting for, such as an edit. It never waits for a job. */
    public <T> T interactive(BooleanSupplier cancelled, Function<Budget, T> work) {
        return cores.reserving(() -> new Task(false, cancelled).run(Quota.EDIT_SECONDS, work));
    }

    /** Runs any other work. It starts at once, and if it lasts, takes turns on the cores with the other jobs. */
    public <T> T job(String owner, BooleanSupplier cancelled, Function<Budget, T> work) {
        slots.take(owner);
        try {
            return new Task(true, cancelled).run(Quota.JOB_SECONDS, work);
        } finally {
            slots.giveBack(owner);
        }
    }

    /** Threads for a job that can use every core. */
    public Workers workers() {
        return workers;
    }

    private void help(Runnable share, Semaphore helpers) {
        try {
            // A core first and work second, so that no job waits for an item that its helper cannot start.
            Turn turn = turns.get();
            turn.begin();
            turn.lease();
            share.run();
        } finally {
            rest();
            helpers.release();
        }
    }

    /** Gives up this thread's core, before it waits for something else. */
    public void rest() {
        turns.get().end();
    }

    public int running() {
        return slots.taken();
    }

    /** How long there has been nothing to do. */
    public Duration idleFor() {
        return tasks.isEmpty() ? Duration.ofNanos(System.nanoTime() - lastWork) : Duration.ZERO;
    }

    /** The JVM cannot say who holds memory, so the blame goes to the call that has asked for most. */
    private void relieveMemory() {
        long limit = quotas.get(Quota.MEMORY_BYTES);
        if (Heap.lasting() <= limit || !relief.tryLock()) {
            return;
        }
        try {
            if (tasks.stream().anyMatch(task -> task.outOfMemory)) {
                return;
            }
            System.gc();
            if (Heap.lasting() > limit) {
                emptyCaches.run();
                System.gc();
            }
            if (Heap.lasting() > limit) {
                tasks.stream()
                        .max(Comparator.comparingLong(task -> task.allocated.get()))
                        .ifPresent(task -> task.outOfMemory = true);
            }
        } finally {
            relief.unlock();
        }
    }

    /** One call, on any number of threads. */
    private final class Task {
        private final boolean needsLease;
        private final BooleanSupplier cancelled;
        private final AtomicLong allocated = new AtomicLong();
        private volatile boolean outOfMemory;

        Task(boolean needsLease, BooleanSupplier cancelled) {
            this.needsLease = needsLease;
            this.cancelled = cancelled;
        }

        <T> T run(Quota seconds, Function<Budget, T> work) {
            Budget clock = Budget.unlimited().withTimeLimit(quotas.time(seconds));
            tasks.add(this);
            turns.get().begin();
            try {
                return work.apply(clock.withCancellation(this::checkIn));
            } catch (BudgetExhausted stopped) {
                // The request may have had a shorter time limit of its own.
                throw stopped.stop() == Budget.Stop.TIME_LIMIT && clock.stop().isPresent()
                        ? quotas.exceeded(seconds)
                        : stopped;
            } finally {
                rest();
                lastWork = System.nanoTime();
                tasks.remove(this);
            }
        }

        private boolean checkIn() {
            if (outOfMemory) {
                throw quotas.exceeded(Quota.MEMORY_BYTES);
            }
            if (cancelled.getAsBoolean()) {
                return true;
            }
            Turn turn = turns.get();
            if (System.nanoTime() - turn.until >= 0) {
                allocated.addAndGet(turn.allocatedSinceAsked());
                relieveMemory();
                if (needsLease) {
                    turn.lease();
                } else {
                    turn.extend();
                }
            }
            return false;
        }
    }

    /** How long one thread may go on before it must check in again. */
    private final class Turn {
        private long until = System.nanoTime();
        private long allocatedBefore = NOT_YET;
        private Cores.@Nullable Lease lease;

        /** The first turn needs no lease, so a short job never waits. */
        void begin() {
            allocatedBefore = NOT_YET;
            extend();
        }

        void extend() {
            until = System.nanoTime() + Cores.LEASE_NANOS;
        }

        void lease() {
            Cores.Lease taken = cores.take();
            lease = taken;
            until = taken.until();
        }

        void end() {
            if (lease != null) {
                cores.giveBack(lease);
                lease = null;
                until = System.nanoTime();
            }
        }

        long allocatedSinceAsked() {
            long before = allocatedBefore;
            allocatedBefore = Heap.allocatedByThisThread();
            return before == NOT_YET ? 0 : allocatedBefore - before;
        }
    }
}
