package dev.bricard.client;

import io.grpc.Deadline;
import io.grpc.Status;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The tries of one call. They share a deadline, and the pauses between them add up to the patience at most. */
final class Attempts {
    private static final long FIRST_PAUSE_NANOS = 50_000_000;
    private static final long LONGEST_PAUSE_NANOS = 1_000_000_000;

    private final @Nullable Deadline deadline;
    private final Duration patience;
    private final Runnable reconnect;
    private long started = System.nanoTime();
    private long paused;

    Attempts(@Nullable Duration timeout, Duration patience, Runnable reconnect) {
        this.deadline =
                timeout == null ? null : Deadline.after(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
        this.patience = patience;
        this.reconnect = reconnect;
    }

    @Nullable
    Deadline deadline() {
        return deadline;
    }

    void succeeded() {
        paused = 0;
    }

    /** Waits until it is time for the next try. Throws the failure if there is to be none. */
    void pauseAfter(BricardException.Unavailable failure) {
        if (System.nanoTime() - started > LONGEST_PAUSE_NANOS) {
            // A stream that stood for a while was connected, even if it had nothing to say.
            succeeded();
        }
        double jitter = ThreadLocalRandom.current().nextDouble(0.8, 1.2);
        long pause = (long) (jitter * (double) Math.min(FIRST_PAUSE_NANOS + paused, LONGEST_PAUSE_NANOS));
        paused += pause;
        boolean late = deadline != null && deadline.timeRemaining(TimeUnit.NANOSECONDS) < pause;
        if (late || patience.minusNanos(paused).isNegative()) {
            throw failure;
        }
        // gRPC's own pauses grow to two minutes, which would hide a daemon that is back.
        reconnect.run();
        try {
            TimeUnit.NANOSECONDS.sleep(pause);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw BricardException.of(Status.CANCELLED, "The thread was interrupted.");
        }
        started = System.nanoTime();
    }
}
