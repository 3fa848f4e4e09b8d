package dev.bricard.conformance.wire;

import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.SessionServiceGrpc;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ChannelCredentials;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ClientInterceptors;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.MetadataUtils;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The way to the daemon. It notes every session that is made through it, so that none is left behind. */
public final class Connection implements AutoCloseable {
    public static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    private static final Duration LONGEST_PROBE = Duration.ofSeconds(10);

    private final String address;
    private final String token;
    private final Duration patience;
    private final ManagedChannel channel;
    private final Set<String> sessions = ConcurrentHashMap.newKeySet();

    /**
     * @param token empty for none
     * @param patience how long any one answer may take
     */
    public Connection(String address, ChannelCredentials credentials, String token, Duration patience) {
        this.address = address;
        this.token = token;
        this.patience = patience;
        try {
            channel =
                    Grpc.newChannelBuilder(address, credentials).disableRetry().build();
        } catch (IllegalArgumentException | IllegalStateException unusable) {
            throw new Stop("Cannot connect to " + address + ": " + unusable.getMessage());
        }
    }

    /** Sends a token, unless it is empty. */
    public static ClientInterceptor bearer(String token) {
        Metadata headers = new Metadata();
        if (!token.isEmpty()) {
            headers.put(AUTHORIZATION, "Bearer " + token);
        }
        return MetadataUtils.newAttachHeadersInterceptor(headers);
    }

    public boolean hasToken() {
        return !token.isEmpty();
    }

    public Duration patience() {
        return patience;
    }

    public Channel channel() {
        return channelWith(token);
    }

    public Channel channelWith(String otherToken) {
        return ClientInterceptors.intercept(channel, bearer(otherToken), new SessionNoter());
    }

    /** Stops the run unless a daemon answers, and lets us in. */
    public void probe() {
        try {
            stub().listSessions(ListSessionsRequest.newBuilder().setPageSize(1).build());
        } catch (StatusException error) {
            Status status = error.getStatus();
            switch (status.getCode()) {
                case UNAUTHENTICATED ->
                    throw new Stop("The daemon at " + address
                            + (hasToken() ? " refuses the token." : " wants a token. Put it in BRICARD_TOKEN."));
                case UNAVAILABLE, DEADLINE_EXCEEDED, UNIMPLEMENTED, UNKNOWN, INTERNAL, CANCELLED ->
                    throw new Stop("No daemon answers at " + address + " (" + cause(status)
                            + "). Check the address, and whether it uses TLS.");
                default -> {
                    // It is there. The cases will say what is wrong with it.
                }
            }
        }
    }

    /** Deletes the sessions made so far. One that cannot be deleted now is tried again the next time. */
    public void sweep() {
        for (String session : leftovers()) {
            try {
                stub().deleteSession(DeleteSessionRequest.newBuilder()
                        .setSession(session)
                        .build());
            } catch (StatusException error) {
                if (error.getStatus().getCode() != Status.Code.NOT_FOUND) {
                    return;
                }
            }
            sessions.remove(session);
        }
    }

    /** The ids of the sessions that were made and not yet deleted. */
    public Set<String> leftovers() {
        return new TreeSet<>(sessions);
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }

    private SessionServiceGrpc.SessionServiceBlockingV2Stub stub() {
        return SessionServiceGrpc.newBlockingV2Stub(channel())
                .withDeadlineAfter(Collections.min(List.of(patience, LONGEST_PROBE)));
    }

    private static String cause(Status status) {
        if (status.getCode() == Status.Code.DEADLINE_EXCEEDED) {
            return "no answer in time";
        }
        Throwable cause = status.getCause();
        return status.getCode() + ": "
                + Json.excerpt(
                        cause == null ? String.valueOf(status.getDescription()) : String.valueOf(cause.getMessage()),
                        160);
    }

    private final class SessionNoter implements ClientInterceptor {
        @Override
        public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
            return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
                @Override
                public void start(Listener<A> listener, Metadata headers) {
                    super.start(
                            new SimpleForwardingClientCallListener<>(listener) {
                                @Override
                                public void onMessage(A answer) {
                                    if (answer instanceof CreateSessionResponse created) {
                                        sessions.add(created.getSession());
                                    }
                                    super.onMessage(answer);
                                }
                            },
                            headers);
                }
            };
        }
    }
}
