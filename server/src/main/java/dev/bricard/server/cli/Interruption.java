package dev.bricard.server.cli;

import io.grpc.Context;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C cancels the calls of this thread, and the process waits a little for what they had found. */
final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 5;

    private final Context.CancellableContext context = Context.current().withCancellation();
    private final Context outer = context.attach();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::interrupt, "bricard-interrupt");

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static boolean hasCome() {
        return Context.current().isCancelled();
    }

    private void interrupt() {
        context.cancel(null);
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        context.detach(outer);
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // It ends by itself now.
        }
    }
}
