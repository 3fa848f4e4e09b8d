package dev.bricard.conformance.reference;

import io.grpc.Deadline;
import io.grpc.Status;
import io.grpc.StatusException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** H6: tries again while the daemon is unavailable, with ever longer pauses, until the time is up. */
final class Retry {
    private static final long FIRST_PAUSE_MILLIS = 25;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    interface Attempt<T> {
        T run(Deadline deadline) throws StatusException, InterruptedException;
    }

    private Retry() {}

    static <T> T within(Duration timeout, Attempt<T> attempt) throws StatusException, InterruptedException {
        Deadline deadline = Deadline.after(timeout.toNanos(), TimeUnit.NANOSECONDS);
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                return attempt.run(deadline);
            } catch (StatusException error) {
                // H7: any other error would only come again.
                if (error.getStatus().getCode() != Status.Code.UNAVAILABLE
                        || deadline.timeRemaining(TimeUnit.MILLISECONDS) < pause) {
                    throw error;
                }
            }
            Thread.sleep(pause);
        }
    }
}
