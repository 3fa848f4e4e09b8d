package dev.bricard.server.rpc;

import dev.bricard.kernel.work.Progress;

/** Passes on the first news, and then at most ten a second. */
final class Throttled<T> implements Progress<T> {
    private static final long PAUSE_NANOS = 100_000_000;

    private final Progress<T> listener;
    private long due = System.nanoTime();

    Throttled(Progress<T> listener) {
        this.listener = listener;
    }

    @Override
    public void report(double fraction, T soFar) {
        if (System.nanoTime() - due >= 0) {
            listener.report(fraction, soFar);
            due = System.nanoTime() + PAUSE_NANOS;
        }
    }
}
