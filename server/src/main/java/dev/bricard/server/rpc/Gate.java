package dev.bricard.server.rpc;

import dev.bricard.server.access.Tokens;
import dev.bricard.server.job.Slots;
import dev.bricard.server.log.Log;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** What every call passes first: it learns whose the call is, counts it against the limits, and reports how it ended. */
final class Gate implements ServerInterceptor {
    private static final Context.Key<String> OWNER = Context.key("owner");

    /** Hears of every call that has ended, including those that were refused here. */
    interface Tally {
        void ended(String method, Status.Code code, Duration time);
    }

    private final Tokens tokens;
    private final Slots open;
    private final Tally tally;

    Gate(Tokens tokens, Slots open, Tally tally) {
        this.tokens = tokens;
        this.open = open;
        this.tally = tally;
    }

    /** The owner of the current call. Outside one there is no default to fall back on. */
    static String owner() {
        return Objects.requireNonNull(OWNER.get(), "This thread serves no call.");
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        Passage<Q, A> passage = new Passage<>(call);
        try {
            passage.admit(tokens.identify(call, headers));
            Context context = Context.current().withValue(OWNER, passage.owner);
            context.addListener(over -> passage.end(Status.CANCELLED), Runnable::run);
            return Contexts.interceptCall(context, passage, headers, next);
        } catch (RuntimeException refused) {
            Calls.refuse(passage, refused);
            return new ServerCall.Listener<>() {};
        }
    }

    private final class Passage<Q, A> extends SimpleForwardingServerCall<Q, A> {
        private final long started = System.nanoTime();
        private final AtomicBoolean ended = new AtomicBoolean();
        private volatile String owner = "";
        private volatile boolean admitted;

        Passage(ServerCall<Q, A> call) {
            super(call);
        }

        void admit(String identified) {
            owner = identified;
            open.take(identified);
            admitted = true;
        }

        @Override
        public void close(Status status, Metadata trailers) {
            end(status);
            super.close(status, trailers);
        }

        void end(Status status) {
            if (ended.getAndSet(true)) {
                return;
            }
            if (admitted) {
                open.giveBack(owner);
            }
            String method = getMethodDescriptor().getFullMethodName();
            Duration time = Duration.ofNanos(System.nanoTime() - started);
            tally.ended(method, status.getCode(), time);
            Log level = switch (status.getCode()) {
                case OK, CANCELLED -> Log.DEBUG;
                case UNAUTHENTICATED, RESOURCE_EXHAUSTED, UNAVAILABLE, INTERNAL -> Log.WARNING;
                default -> Log.INFO;
            };
            if (level.isEnabled()) {
                level.write(
                        "A call ended.",
                        Map.of(
                                "method", method,
                                "owner", owner,
                                "peer", String.valueOf(getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR)),
                                "code", status.getCode(),
                                "reason", Objects.requireNonNullElse(status.getDescription(), ""),
                                "milliseconds", time.toMillis()));
            }
        }
    }
}
