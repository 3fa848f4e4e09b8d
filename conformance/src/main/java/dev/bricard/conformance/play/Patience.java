package dev.bricard.conformance.play;

import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.wire.Stop;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A time limit that began when this was made. */
public final class Patience {
    private final Duration limit;
    private final long start = System.nanoTime();

    public Patience(Duration limit) {
        this.limit = limit;
    }

    public static void pause(Duration time) {
        new Patience(time).take(new LinkedBlockingQueue<>());
    }

    /** The head of a queue, or none once the time is up, however full the queue is. */
    public <T> Optional<T> take(BlockingQueue<T> queue) {
        try {
            return left() <= 0 ? Optional.empty() : Optional.ofNullable(queue.poll(left(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stop("The run was interrupted.");
        }
    }

    /** Repeats a check, ever less often, until it passes or the time is up. */
    public void until(Runnable check) {
        for (long millis = 5; ; millis += millis / 2) {
            try {
                check.run();
                return;
            } catch (Mismatch early) {
                if (left() <= 0) {
                    throw new Mismatch("after " + this + ", " + early.getMessage());
                }
            }
            pause(Duration.ofNanos(Math.min(left(), TimeUnit.MILLISECONDS.toNanos(millis))));
        }
    }

    private long left() {
        return limit.toNanos() - (System.nanoTime() - start);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
