package dev.bricard.server.journal;

import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.Message;
import dev.bricard.server.json.BadJson;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.wire.Prototypes;
import dev.bricard.v1.Change;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a journal's calls again on a new session, and compares the answers. A request is sent only when the journal
 * comes to its answer, so calls that overlapped run in the order in which they were answered.
 */
public final class Replay {
    /** An answer that is not the recorded one. Each is JSON, or the name of a status code. */
    public record Difference(int line, String method, String recorded, String replayed) {}

    /** What came of a replay. The session is the new one, or empty if the journal made none. */
    public record Outcome(String session, int calls, List<Difference> differences) {}

    private final Channel daemon;
    private final Map<String, MethodDescriptor<?, ?>> methods = new HashMap<>();
    private final Map<String, OpenCall> open = new LinkedHashMap<>();
    private final List<Difference> differences = new ArrayList<>();
    private String recordedSession = "";
    private String session = "";
    private long revisionsBefore;
    private int calls;
    private int number;

    private Replay(Channel daemon, List<MethodDescriptor<?, ?>> methods) {
        this.daemon = daemon;
        methods.forEach(method -> this.methods.put(method.getFullMethodName(), method));
    }

    /** Plays a journal, and throws {@link BadJson} at a line that is not one of its own. */
    public static Outcome run(BufferedReader journal, Channel daemon, List<MethodDescriptor<?, ?>> methods)
            throws IOException, InterruptedException {
        Replay replay = new Replay(daemon, methods);
        for (String text = journal.readLine(); text != null; text = journal.readLine()) {
            replay.number++;
            try {
                if (!text.isBlank()) {
                    replay.play(Line.parse(text));
                }
            } catch (JsonParseException notALine) {
                throw new BadJson(replay.number, 1, "This is no whole line of a journal.");
            } catch (BadJson inItsMessage) {
                throw new BadJson(replay.number, 1, "This version cannot read the line: " + inItsMessage.getMessage());
            }
        }
        for (OpenCall unanswered : replay.open.values()) {
            unanswered.finish();
        }
        return new Outcome(replay.session, replay.calls, replay.differences);
    }

    private void play(Line line) throws InterruptedException {
        MethodDescriptor<?, ?> method = methods.get(line.method());
        if (method == null) {
            throw new BadJson(number, 1, "It has no method " + line.method() + ".");
        }
        if (line.event() == Line.Event.SNAPSHOT) {
            restore((Session) line.message(Session.getDefaultInstance()));
            return;
        }
        OpenCall call = open.computeIfAbsent(line.call(), id -> new OpenCall(method));
        if (line.event() == Line.Event.REQUEST) {
            call.unsent.add(translate(line.message(Prototypes.request(method))));
        } else if (line.event() == Line.Event.RESPONSE) {
            compare(line, line.message(Prototypes.response(method)), call);
        } else {
            open.remove(line.call());
            end(line, call);
        }
    }

    private void restore(Session snapshot) {
        var request = CreateSessionRequest.newBuilder().addAllDocuments(snapshot.getDocumentsList());
        session = SessionServiceGrpc.newBlockingStub(daemon)
                .createSession(request.build())
                .getSession();
        recordedSession = snapshot.getId();
        revisionsBefore = snapshot.getRevision() - 1;
    }

    private void compare(Line line, Message recorded, OpenCall call) throws InterruptedException {
        Optional<Message> replayed = call.next();
        if (recorded instanceof CreateSessionResponse then
                && replayed.orElse(null) instanceof CreateSessionResponse now) {
            recordedSession = then.getSession();
            session = now.getSession();
        }
        // As text, and both read back from it, since JSON does not keep the sign of a zero.
        String expected = JsonWriter.line(translate(recorded));
        String actual = replayed.map(answer -> JsonWriter.line(
                        translate(Line.of("", "", line.event(), answer).message(answer), 0)))
                .orElseGet(() -> String.valueOf(call.code));
        if (!actual.equals(expected)) {
            differences.add(new Difference(number, line.method(), expected, actual));
        }
    }

    private void end(Line line, OpenCall call) throws InterruptedException {
        String recorded = line.body() instanceof JsonPrimitive code ? code.getAsString() : "";
        if (recorded.equals(Status.Code.CANCELLED.name())) {
            call.stream.cancel("The host gave it up here.", null);
            return;
        }
        String replayed = call.finish().name();
        if (!replayed.equals(recorded)) {
            differences.add(new Difference(number, line.method(), recorded, replayed));
        }
    }

    private Message translate(Message recorded) {
        return translate(recorded, revisionsBefore);
    }

    /** The same message about the new session. */
    private Message translate(Message message, long revisionShift) {
        Message.Builder copy = message.toBuilder();
        message.getAllFields().forEach((field, value) -> {
            if (value instanceof Message inner) {
                copy.setField(field, translate(inner, revisionShift));
            } else if (value.equals(recordedSession) && field.getName().equals("session")) {
                copy.setField(field, session);
            } else if (value instanceof Long revision && field.getName().endsWith("revision")) {
                copy.setField(field, revision - revisionShift);
            } else if (field.getName().equals("request_id")
                    && (recordedSession.isEmpty() || message instanceof Change)) {
                // With its first id, the creation would be taken for a retry by a daemon that has the session.
                copy.clearField(field);
            }
        });
        return copy.build();
    }

    private final class OpenCall {
        private final BlockingClientCall<Message, Message> stream;
        private final List<Message> unsent = new ArrayList<>();
        private final boolean oneRequest;
        private boolean halfClosed;
        private Status.@Nullable Code code;

        @SuppressWarnings("unchecked") // Every request and response is a message.
        OpenCall(MethodDescriptor<?, ?> method) {
            stream = ClientCalls.blockingBidiStreamingCall(
                    daemon, (MethodDescriptor<Message, Message>) method, CallOptions.DEFAULT);
            oneRequest = method.getType().clientSendsOneMessage();
            calls++;
        }

        /** The next answer, or nothing once the call has ended. */
        Optional<Message> next() throws InterruptedException {
            return next(oneRequest);
        }

        private Optional<Message> next(boolean lastRequest) throws InterruptedException {
            if (code != null) {
                return Optional.empty();
            }
            try {
                for (Message request : unsent) {
                    stream.write(request);
                }
                unsent.clear();
                if (lastRequest && !halfClosed) {
                    halfClosed = true;
                    stream.halfClose();
                }
                Optional<Message> answer = Optional.ofNullable(stream.read());
                code = answer.isEmpty() ? Status.Code.OK : null;
                return answer;
            } catch (StatusException failed) {
                code = failed.getStatus().getCode();
                return Optional.empty();
            }
        }

        Status.Code finish() throws InterruptedException {
            while (code == null) {
                next(true);
            }
            return code;
        }
    }
}
