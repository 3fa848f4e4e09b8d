package dev.bricard.client;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.client.BricardException.Unavailable;
import dev.bricard.v1.Source;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What every call has: a request id, a deadline, retries and cancellation. */
record Calls(ManagedChannel channel, @Nullable String token, Duration timeout, Duration patience) {
    /** A long job has a time limit of its own in its request. This one only ends a call that everybody forgot. */
    static final Duration STREAM_TIMEOUT = Duration.ofDays(1);

    private static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    /** This lets a proxy keep a session on one replica. */
    private static final Metadata.Key<String> SESSION =
            Metadata.Key.of("bricard-session", Metadata.ASCII_STRING_MARSHALLER);

    private static final Pattern FIT_FOR_A_HEADER = Pattern.compile("[!-~]{1,100}");

    Attempts attempts(@Nullable Duration within) {
        return new Attempts(within, patience, channel::resetConnectBackoff);
    }

    <Q extends Message, A> A unary(MethodDescriptor<Q, A> method, Q request, Duration within) {
        List<A> answers = whole(method, request, within);
        if (answers.size() != 1) {
            throw BricardException.of(Status.INTERNAL, "There were " + answers.size() + " answers instead of one.");
        }
        return answers.get(0);
    }

    /** All the answers of one try that ran to its end. */
    <Q extends Message, A> List<A> whole(MethodDescriptor<Q, A> method, Q request, Duration within) {
        Q identified = withRequestId(request);
        for (Attempts attempts = attempts(within); ; ) {
            try {
                List<A> answers = new ArrayList<>();
                tryOnce(method, identified, attempts, answers::add);
                return answers;
            } catch (Unavailable failure) {
                attempts.pauseAfter(failure);
            }
        }
    }

    /** The answers as they come, while the reader returns true. Once it has had one, a break is not retried. */
    <Q extends Message, A> void stream(MethodDescriptor<Q, A> method, Q request, Duration within, Predicate<A> reader) {
        Q identified = withRequestId(request);
        AtomicBoolean answered = new AtomicBoolean();
        for (Attempts attempts = attempts(within); ; ) {
            try {
                tryOnce(method, identified, attempts, answer -> {
                    answered.set(true);
                    return reader.test(answer);
                });
                return;
            } catch (Unavailable failure) {
                if (answered.get()) {
                    throw failure;
                }
                attempts.pauseAfter(failure);
            }
        }
    }

    private <Q extends Message, A> void tryOnce(
            MethodDescriptor<Q, A> method, Q request, Attempts attempts, Predicate<A> reader) {
        try (Duplex<Q, A> call = open(method, attempts, sessionOf(request))) {
            call.send(request);
            call.doneSending();
            call.readWhile(reader);
        }
    }

    <Q, A> Duplex<Q, A> open(MethodDescriptor<Q, A> method, Attempts attempts, String session) {
        if (channel.isShutdown()) {
            throw BricardException.of(Status.CANCELLED, "The client is closed.");
        }
        Metadata headers = new Metadata();
        if (token != null) {
            headers.put(AUTHORIZATION, "Bearer " + token);
        }
        if (FIT_FOR_A_HEADER.matcher(session).matches()) {
            headers.put(SESSION, session);
        }
        return new Duplex<>(channel.newCall(method, CallOptions.DEFAULT.withDeadline(attempts.deadline())), headers);
    }

    private static String sessionOf(Message request) {
        for (FieldDescriptor field : request.getDescriptorForType().getFields()) {
            if (field.getName().equals("session") && request.getField(field) instanceof String id) {
                return id;
            }
            if (field.getName().equals("source") && request.getField(field) instanceof Source source) {
                return source.getStored().getSession();
            }
        }
        return "";
    }

    @SuppressWarnings("unchecked") // A message's builder builds its own type.
    private static <Q extends Message> Q withRequestId(Q request) {
        FieldDescriptor id = request.getDescriptorForType().findFieldByName("request_id");
        return id == null || request.hasField(id)
                ? request
                : (Q) request.toBuilder()
                        .setField(id, UUID.randomUUID().toString())
                        .build();
    }

    @Override
    public String toString() {
        return "Calls to " + channel.authority();
    }
}
