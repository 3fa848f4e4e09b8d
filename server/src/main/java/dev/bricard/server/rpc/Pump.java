package dev.bricard.server.rpc;

import io.grpc.stub.ServerCallStreamObserver;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Sends what a feed has whenever the host can take it. Nothing is asked of the feed before it can be sent. */
final class Pump<T> {
    /** Where the messages come from. Its methods are never called by two threads at once. */
    interface Feed<T> {
        /**
         * The next message, if there is one now. What it throws ends the call.
         *
         * @param wake to be run when there may be another
         */
        Optional<T> poll(Runnable wake);

        /** Whether there will never be another. */
        default boolean finished() {
            return false;
        }

        /** Called once, however the call ends. */
        default void close() {}
    }

    private final ServerCallStreamObserver<T> host;
    private final Feed<T> feed;
    private final Executor threads;

    /** Wakes not yet seen to. The one that raises it from 0 starts a thread, and it stays raised once the call is over. */
    private final AtomicInteger wakes = new AtomicInteger();

    Pump(ServerCallStreamObserver<T> host, Feed<T> feed, Executor threads) {
        this.host = host;
        this.feed = feed;
        this.threads = threads;
        host.setOnReadyHandler(this::wake);
        host.setOnCancelHandler(this::wake);
    }

    void wake() {
        if (wakes.getAndIncrement() == 0) {
            threads.execute(this::run);
        }
    }

    private void run() {
        try {
            for (int seen = wakes.get(); sendAll(); ) {
                seen = wakes.addAndGet(-seen);
                if (seen == 0) {
                    return;
                }
            }
        } catch (RuntimeException | Error thrown) {
            if (!host.isCancelled()) {
                host.onError(Calls.toStatus(thrown));
            }
        }
        feed.close();
    }

    /** Returns whether the call goes on. */
    private boolean sendAll() {
        while (host.isReady()) {
            Optional<T> next = feed.poll(this::wake);
            if (next.isEmpty()) {
                break;
            }
            host.onNext(next.get());
        }
        if (host.isCancelled()) {
            return false;
        }
        if (feed.finished()) {
            host.onCompleted();
            return false;
        }
        return true;
    }
}
