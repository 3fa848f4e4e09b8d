package dev.bricard.conformance.cli;

import dev.bricard.conformance.wire.Stop;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** After Ctrl-C, keeps the JVM until the case under way has deleted its sessions and the reports are written. */
final class Interruption implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(40);

    private final CountDownLatch over = new CountDownLatch(1);
    private volatile boolean asked;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            asked = true;
            try {
                over.await(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
            } catch (InterruptedException hurried) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    void check() {
        if (asked) {
            throw new Stop("The run was interrupted.");
        }
    }

    @Override
    public void close() {
        over.countDown();
    }
}
