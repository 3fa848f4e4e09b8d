package dev.bricard.server.journal;

import com.google.gson.JsonPrimitive;
import com.google.protobuf.Message;
import dev.bricard.server.log.Log;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.store.PrivateFiles;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.SessionServiceGrpc;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.MethodType;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the calls on each session to a file named after it. A request is written before it is run, so one that hangs
 * or kills the daemon is there too. A failure to write is logged, and never fails the call.
 */
public final class Recorder implements ServerInterceptor {
    private static final Context.Key<Recording<?, ?>> CURRENT = Context.key("recording");

    private final Path folder;
    private final long mostBytes;
    private final Sessions sessions;

    public Recorder(Path folder, long mostBytes, Sessions sessions) throws IOException {
        PrivateFiles.makeFolder(folder);
        this.folder = folder;
        this.mostBytes = mostBytes;
        this.sessions = sessions;
    }

    /** For a call with a stream of requests, which may skip some: records one that it acts on, if there is a journal. */
    public static void actingOn(Message request) {
        Recording<?, ?> recording = CURRENT.get();
        if (recording != null) {
            recording.note(Line.Event.REQUEST, request);
        }
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        MethodDescriptor<Q, A> method = call.getMethodDescriptor();
        // A watch changes nothing and never ends.
        if (method.getFullMethodName()
                .equals(SessionServiceGrpc.getWatchMethod().getFullMethodName())) {
            return next.startCall(call, headers);
        }
        Recording<Q, A> recording = new Recording<>(call);
        return new SimpleForwardingServerCallListener<>(
                Contexts.interceptCall(Context.current().withValue(CURRENT, recording), recording, headers, next)) {
            @Override
            public void onMessage(Q request) {
                if (method.getType().clientSendsOneMessage()) {
                    recording.note(Line.Event.REQUEST, (Message) request);
                }
                super.onMessage(request);
            }

            @Override
            public void onCancel() {
                recording.end(Status.Code.CANCELLED);
                super.onCancel();
            }
        };
    }

    /** The id in the first field named "session", at any depth but not in a list. */
    private static Optional<String> sessionOf(Message message) {
        return message.getAllFields().entrySet().stream()
                .flatMap(field -> {
                    if (field.getValue() instanceof String id
                            && field.getKey().getName().equals("session")) {
                        return Stream.of(id);
                    }
                    return field.getValue() instanceof Message inner ? sessionOf(inner).stream() : Stream.empty();
                })
                .findFirst();
    }

    private synchronized void append(Path file, Line line) throws IOException {
        if (Files.size(file) < mostBytes) {
            Files.writeString(file, line.text(), StandardOpenOption.APPEND);
        }
    }

    private final class Recording<Q, A> extends SimpleForwardingServerCall<Q, A> {
        private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
        private final String method = getMethodDescriptor().getFullMethodName();
        private @Nullable Message first;
        private @Nullable Path file;

        Recording(ServerCall<Q, A> call) {
            super(call);
        }

        @Override
        public void sendMessage(A response) {
            // A job's stream is left out: how often it reports progress depends on the clock.
            if (getMethodDescriptor().getType() != MethodType.SERVER_STREAMING) {
                note(Line.Event.RESPONSE, (Message) response);
            }
            super.sendMessage(response);
        }

        @Override
        public void close(Status status, Metadata trailers) {
            end(status.getCode());
            super.close(status, trailers);
        }

        synchronized void note(Line.Event event, Message message) {
            try {
                if (first == null) {
                    first = message;
                    file = sessionOf(message)
                            .filter(sessions::exists)
                            .map(this::fileOf)
                            .orElse(null);
                    if (file != null && PrivateFiles.makeFile(file)) {
                        append(
                                file,
                                Line.of(
                                        id,
                                        method,
                                        Line.Event.SNAPSHOT,
                                        sessions.snapshot(sessionOf(message).orElseThrow())));
                    }
                } else if (message instanceof CreateSessionResponse created
                        && PrivateFiles.makeFile(fileOf(created.getSession()))) {
                    file = fileOf(created.getSession());
                    append(file, Line.of(id, method, Line.Event.REQUEST, first));
                }
                if (file != null) {
                    append(file, Line.of(id, method, event, message));
                }
            } catch (IOException | RuntimeException failure) {
                giveUp(failure);
            }
        }

        synchronized void end(Status.Code code) {
            try {
                if (file != null) {
                    append(file, new Line(id, method, Line.Event.END, new JsonPrimitive(code.name())));
                    file = null;
                }
            } catch (IOException failure) {
                giveUp(failure);
            }
        }

        private void giveUp(Exception failure) {
            file = null;
            Log.WARNING.write("A call is missing from its journal.", Map.of("method", method, "reason", failure));
        }

        /** The id is that of a session that exists, so the daemon chose it, and it is a safe name. */
        private Path fileOf(String session) {
            return folder.resolve(session + ".jsonl");
        }
    }
}
