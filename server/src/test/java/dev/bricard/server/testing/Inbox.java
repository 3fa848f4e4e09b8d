package dev.bricard.server.testing;

import io.grpc.StatusRuntimeException;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/** The answers of a streaming call, to be taken one at a time. Closing it cancels the call. */
public final class Inbox<Q, A> implements ClientResponseObserver<Q, A>, AutoCloseable {
    private final BlockingQueue<Supplier<Optional<A>>> arrivals = new LinkedBlockingQueue<>();
    private ClientCallStreamObserver<Q> call;

    @Override
    public void beforeStart(ClientCallStreamObserver<Q> started) {
        call = started;
    }

    @Override
    public void onNext(A answer) {
        arrivals.add(() -> Optional.of(answer));
    }

    @Override
    public void onError(Throwable error) {
        arrivals.add(() -> {
            throw (StatusRuntimeException) error;
        });
    }

    @Override
    public void onCompleted() {
        arrivals.add(Optional::empty);
    }

    public void send(Q request) {
        call.onNext(request);
    }

    public void halfClose() {
        call.onCompleted();
    }

    /** Waits for the next answer. It is empty if the call ended well, and throws if the call failed. */
    public Optional<A> poll() {
        try {
            return arrivals.take().get();
        } catch (InterruptedException timedOut) {
            throw new AssertionError("No answer came.", timedOut);
        }
    }

    public A next() {
        return poll().orElseThrow();
    }

    @Override
    public void close() {
        call.cancel("The test is over.", null);
    }
}
