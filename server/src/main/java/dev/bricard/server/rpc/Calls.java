package dev.bricard.server.rpc;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Errors;
import dev.bricard.server.wire.Failure;
import dev.bricard.v1.ErrorReason;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.lang.System.Logger;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The shapes that a call can take. */
final class Calls {
    private final Executor threads;

    Calls(Executor threads) {
        this.threads = threads;
    }

    /** Runs out when the current call is cancelled or passes its deadline. */
    static Budget budget() {
        return Budget.unlimited().withCancellation(Context.current()::isCancelled);
    }

    /** Threads for a kernel call that can use every core. */
    Workers workers() {
        return Workers.of(threads, Runtime.getRuntime().availableProcessors());
    }

    /** Answers with one message. */
    <T> void unary(StreamObserver<T> host, Function<Budget, T> work) {
        T answer;
        try {
            answer = work.apply(budget());
        } catch (RuntimeException | Error thrown) {
            fail(host, thrown);
            return;
        }
        host.onNext(answer);
        host.onCompleted();
    }

    /**
     * Answers with a stream from work that runs to its end on another thread. Sending waits while the host is not
     * reading, and throws {@link BudgetExhausted} once the host has gone.
     */
    <T> void stream(StreamObserver<T> observer, BiConsumer<Budget, Consumer<T>> work) {
        ServerCallStreamObserver<T> host = (ServerCallStreamObserver<T>) observer;
        Budget budget = budget();
        Semaphore news = new Semaphore(0);
        host.setOnReadyHandler(news::release);
        host.setOnCancelHandler(news::release);
        Consumer<T> send = message -> {
            while (!host.isReady()) {
                budget.withCancellation(host::isCancelled).check();
                news.acquireUninterruptibly();
            }
            host.onNext(message);
        };
        threads.execute(() -> {
            try {
                work.accept(budget, send);
                host.onCompleted();
            } catch (RuntimeException | Error thrown) {
                fail(host, thrown);
            }
        });
    }

    /** Answers with a stream that may wait a long time between messages, and holds no thread while it does. */
    <T> Pump<T> pump(StreamObserver<T> host, Pump.Feed<T> feed) {
        return new Pump<>((ServerCallStreamObserver<T>) host, feed, threads);
    }

    static void fail(StreamObserver<?> host, Throwable thrown) {
        StatusRuntimeException error = Errors.toStatus(
                thrown instanceof StoreException
                        ? new Failure(
                                ErrorReason.ERROR_REASON_STORE_FAILED, "", "", String.valueOf(thrown.getMessage()))
                        : thrown);
        if (error.getStatus().getCode() == Status.Code.INTERNAL) {
            System.getLogger(Calls.class.getName()).log(Logger.Level.ERROR, "A call failed.", thrown);
        }
        host.onError(error);
    }
}
