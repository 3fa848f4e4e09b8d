package dev.bricard.client;

import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One try of a call, with a stream each way. Close it when it is no longer needed. */
public final class Duplex<Q, A> implements AutoCloseable {
    /** How many answers may wait to be read before the daemon is held back. */
    private static final int WINDOW = 2;

    private final ClientCall<Q, A> call;
    private final BlockingQueue<Optional<A>> inbox = new LinkedBlockingQueue<>();
    private volatile @Nullable BricardException failure;
    private boolean sending = true;

    Duplex(ClientCall<Q, A> call, Metadata headers) {
        this.call = call;
        call.start(
                new ClientCall.Listener<>() {
                    @Override
                    public void onMessage(A answer) {
                        inbox.add(Optional.of(answer));
                    }

                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        failure = status.isOk() ? null : BricardException.of(status, trailers);
                        inbox.add(Optional.empty());
                    }
                },
                headers);
        call.request(WINDOW);
    }

    public synchronized void send(Q request) {
        if (sending) {
            call.sendMessage(request);
        }
    }

    public synchronized void doneSending() {
        if (sending) {
            sending = false;
            call.halfClose();
        }
    }

    /** The next answer, or none after the last. */
    public Optional<A> receive() {
        return receive(Duration.ofNanos(Long.MAX_VALUE));
    }

    /** The same, but if none comes in time the call is given up. */
    public Optional<A> receive(Duration timeout) {
        Optional<A> answer = take(timeout);
        if (answer.isPresent()) {
            call.request(1);
            return answer;
        }
        // The end stays in the queue for any later call.
        inbox.add(answer);
        BricardException failed = failure;
        if (failed != null) {
            failed.fillInStackTrace();
            throw failed;
        }
        return answer;
    }

    /** Hands over answers until the last, or until the reader returns false. */
    void readWhile(Predicate<A> reader) {
        Optional<A> answer;
        do {
            answer = receive();
        } while (answer.isPresent() && reader.test(answer.get()));
    }

    private Optional<A> take(Duration timeout) {
        try {
            return Optional.ofNullable(inbox.poll(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS))
                    .orElseThrow(() -> giveUp(Status.DEADLINE_EXCEEDED, "No answer came within " + timeout + "."));
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw giveUp(Status.CANCELLED, "The thread was interrupted.");
        }
    }

    private BricardException giveUp(Status status, String message) {
        close();
        return BricardException.of(status, message);
    }

    @Override
    public synchronized void close() {
        sending = false;
        call.cancel("The call was cancelled.", null);
    }
}
