package dev.bricard.server.rpc;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import dev.bricard.server.job.Jobs;
import dev.bricard.server.log.Log;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Errors;
import dev.bricard.server.wire.Failure;
import dev.bricard.v1.ErrorReason;
import io.grpc.Context;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The shapes that a call can take. Each is the only source of a budget, and so brings the daemon's limits with it. */
final class Calls {
    /** How often a stream that waits for its host looks at the clock. */
    private static final long PATIENCE_MILLIS = 250;

    private final Executor threads;
    private final Jobs jobs;

    Calls(Executor threads, Jobs jobs) {
        this.threads = threads;
        this.jobs = jobs;
    }

    /** Threads for a kernel call that can use every core. */
    Workers workers() {
        return jobs.workers();
    }

    /** Answers with one message, from a job. */
    <T> void unary(StreamObserver<T> host, Function<Budget, T> work) {
        answer(host, () -> job(work));
    }

    /** Answers with one message, ahead of every job. For what a person does by hand, and waits for. */
    <T> void interactive(StreamObserver<T> host, Function<Budget, T> work) {
        answer(host, () -> interactive(work));
    }

    /** The same for one step of a stream. */
    <T> T interactive(Function<Budget, T> work) {
        return jobs.interactive(Context.current()::isCancelled, work);
    }

    private <T> T job(Function<Budget, T> work) {
        return jobs.job(Gate.owner(), Context.current()::isCancelled, work);
    }

    private static <T> void answer(StreamObserver<T> host, Supplier<T> work) {
        T answer;
        try {
            answer = work.get();
        } catch (RuntimeException | Error thrown) {
            host.onError(toStatus(thrown));
            return;
        }
        host.onNext(answer);
        host.onCompleted();
    }

    /**
     * Answers with a stream, from a job on another thread. Sending waits while the host is not reading, and throws
     * {@link BudgetExhausted} once the host has gone or the job is out of time.
     */
    <T> void stream(StreamObserver<T> observer, BiConsumer<Budget, Consumer<T>> work) {
        ServerCallStreamObserver<T> host = (ServerCallStreamObserver<T>) observer;
        Semaphore news = new Semaphore(0);
        host.setOnReadyHandler(news::release);
        host.setOnCancelHandler(news::release);
        inThisCall().execute(() -> {
            try {
                job(budget -> {
                    work.accept(budget, message -> send(message, host, news, budget));
                    return true;
                });
                host.onCompleted();
            } catch (RuntimeException | Error thrown) {
                host.onError(toStatus(thrown));
            }
        });
    }

    private <T> void send(T message, ServerCallStreamObserver<T> host, Semaphore news, Budget budget) {
        while (!host.isReady()) {
            jobs.rest();
            try {
                if (host.isCancelled() || !news.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                    budget.withCancellation(host::isCancelled).check();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                budget.withCancellation(() -> true).check();
            }
        }
        host.onNext(message);
    }

    /** Answers with a stream that may wait a long time between messages, and holds no thread while it does. */
    <T> Pump<T> pump(StreamObserver<T> host, Pump.Feed<T> feed) {
        return new Pump<>((ServerCallStreamObserver<T>) host, feed, inThisCall());
    }

    /** Threads that know the current call's owner, and see when it is cancelled. */
    private Executor inThisCall() {
        return Context.current().fixedContextExecutor(threads);
    }

    static StatusRuntimeException toStatus(Throwable thrown) {
        if (thrown instanceof StoreException) {
            return Errors.toStatus(
                    new Failure(ErrorReason.ERROR_REASON_STORE_FAILED, "", "", String.valueOf(thrown.getMessage())));
        }
        StatusRuntimeException error = Errors.toStatus(thrown);
        if (error.getStatus().getCode() == Status.Code.INTERNAL) {
            Log.ERROR.write("A fault ended a call.", Map.of(), thrown);
        }
        return error;
    }

    /** Ends a call from an interceptor. */
    static void refuse(ServerCall<?, ?> call, Throwable thrown) {
        StatusRuntimeException error = toStatus(thrown);
        call.close(error.getStatus(), Objects.requireNonNull(error.getTrailers()));
    }
}
