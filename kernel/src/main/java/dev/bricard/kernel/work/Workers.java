package dev.bricard.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The threads that a caller lends to a kernel call. Tasks that share nothing give the same results in the same order
 * for any number of threads, so divide the work by its own size and never by the number of threads.
 */
public final class Workers {
    private final Executor executor;
    private final int helpers;

    private Workers(Executor executor, int helpers) {
        this.executor = executor;
        this.helpers = helpers;
    }

    public static Workers callingThread() {
        return new Workers(Runnable::run, 0);
    }

    /** Up to {@code threads} at once: the calling thread, and the others from {@code executor} when it has them free. */
    public static Workers of(Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads + ".");
        }
        return new Workers(executor, threads - 1);
    }

    /**
     * The result of {@code task} for each item, in the items' order. If tasks throw, the failure of the first such item
     * is thrown, and later items may be skipped. No task is still running when this returns or throws.
     */
    public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
        Batch<T, R> batch = new Batch<>(items, task);
        try {
            for (int i = Math.min(helpers, items.size() - 1); i > 0; i--) {
                executor.execute(batch::work);
            }
        } catch (RejectedExecutionException full) {
            // The calling thread does whatever is left, so a busy executor only costs time.
        }
        batch.work();
        return batch.results();
    }

    private static final class Batch<T, R> {
        private final List<T> items;
        private final Function<? super T, ? extends R> task;
        private final List<CompletableFuture<R>> outcomes = new ArrayList<>();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicBoolean failed = new AtomicBoolean();

        Batch(List<T> items, Function<? super T, ? extends R> task) {
            this.items = List.copyOf(items);
            this.task = task;
            items.forEach(item -> outcomes.add(new CompletableFuture<>()));
        }

        void work() {
            while (true) {
                // Read before claiming, so that only items after a failed one are ever skipped.
                boolean skip = failed.get();
                int index = next.getAndIncrement();
                if (index >= items.size()) {
                    return;
                }
                if (skip) {
                    outcomes.get(index).cancel(false);
                } else {
                    run(index);
                }
            }
        }

        private void run(int index) {
            try {
                outcomes.get(index).complete(task.apply(items.get(index)));
            } catch (RuntimeException | Error failure) {
                failed.set(true);
                outcomes.get(index).completeExceptionally(new CompletionException(failure));
            }
        }

        List<R> results() {
            outcomes.forEach(
                    outcome -> outcome.handle((result, failure) -> true).join());
            try {
                return outcomes.stream().map(CompletableFuture::join).toList();
            } catch (CompletionException wrapped) {
                if (wrapped.getCause() instanceof Error error) {
                    throw error;
                }
                throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
            }
        }
    }
}
