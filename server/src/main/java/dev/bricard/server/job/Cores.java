package dev.bricard.server.job;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends cores to jobs in turn, and keeps one back while somebody is editing or dragging.
 *
 * <p>A lease lapses by itself. A permit that had to be returned would deadlock as soon as its holder waited for a thread
 * that was waiting for the permit.
 */
final class Cores {
    static final long LEASE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** Longer than the gap between two frames of a drag. */
    private static final long RESERVE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    record Lease(int core, long until) {}

    private final AtomicLongArray leasedUntil;
    private final ReentrantLock line = new ReentrantLock(true);
    private final AtomicInteger interactions = new AtomicInteger();
    private volatile long reservedUntil = System.nanoTime();
    private volatile @Nullable Thread firstInLine;

    Cores(int count) {
        long[] free = new long[count];
        Arrays.fill(free, System.nanoTime());
        leasedUntil = new AtomicLongArray(free);
    }

    /** Waits behind those who asked earlier. */
    Lease take() {
        line.lock();
        try {
            firstInLine = Thread.currentThread();
            while (true) {
                long now = System.nanoTime();
                long wait = LEASE_NANOS;
                for (int core = 0; core < lendable(now); core++) {
                    long left = leasedUntil.get(core) - now;
                    if (left <= 0) {
                        leasedUntil.set(core, now + LEASE_NANOS);
                        return new Lease(core, now + LEASE_NANOS);
                    }
                    wait = Math.min(wait, left);
                }
                LockSupport.parkNanos(wait);
            }
        } finally {
            firstInLine = null;
            line.unlock();
        }
    }

    private int lendable(long now) {
        boolean reserved = interactions.get() > 0 || reservedUntil - now > 0;
        return Math.max(1, leasedUntil.length() - (reserved ? 1 : 0));
    }

    void giveBack(Lease lease) {
        if (leasedUntil.compareAndSet(lease.core(), lease.until(), System.nanoTime())) {
            LockSupport.unpark(firstInLine);
        }
    }

    /** Runs work that somebody is watching. */
    <T> T reserving(Supplier<T> work) {
        interactions.incrementAndGet();
        try {
            return work.get();
        } finally {
            reservedUntil = System.nanoTime() + RESERVE_NANOS;
            interactions.decrementAndGet();
        }
    }
}
