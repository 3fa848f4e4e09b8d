package dev.bricard.conformance.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Ending;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.DragStarted;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import io.grpc.ClientInterceptor;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the user's actions as JSON lines, has the reference host do them, and reports what it shows. */
public final class ReferenceAdapter {
    private final ClientInterceptor[] interceptors;
    private @Nullable ManagedChannel connection;
    private @Nullable Editor editor;
    private @Nullable Watcher watcher;
    private @Nullable Gesture gesture;

    /** @param interceptors they see each call last, as it goes out */
    public ReferenceAdapter(ClientInterceptor... interceptors) {
        this.interceptors = interceptors.clone();
    }

    /** Answers each line with one, until the input ends. */
    public void serve(InputStream in, OutputStream out) throws IOException, InterruptedException {
        BufferedReader actions = new BufferedReader(new InputStreamReader(in, UTF_8));
        try {
            for (String line = actions.readLine(); line != null; line = actions.readLine()) {
                out.write((reply(line) + "\n").getBytes(UTF_8));
                out.flush();
            }
        } finally {
            disconnect();
        }
    }

    private JsonObject reply(String line) throws InterruptedException {
        JsonObject reply = new JsonObject();
        try {
            perform(
                    Json.object(line)
                            .filter(action -> action.has("action"))
                            .orElseThrow(() -> misuse("An action is a JSON object with an \"action\".")),
                    reply);
        } catch (StatusException error) {
            reply.add("error", Ending.of(error).json());
        } catch (JsonParseException malformed) {
            reply.add(
                    "error",
                    Ending.of(misuse(String.valueOf(malformed.getMessage()))).json());
        }
        if (editor != null) {
            Session stored = editor.copy().session();
            reply.add("session", Json.brief(gesture == null ? stored : gesture.over(stored)));
        }
        return reply;
    }

    private void perform(JsonObject action, JsonObject reply) throws StatusException, InterruptedException {
        String name = text(action, "action");
        switch (name) {
            case "connect" -> connect(text(action, "address"), text(action, "token"));
            case "create" -> show(Editor.create(channel(), Json.readKnown(action, CreateSessionRequest.newBuilder())));
            case "open" -> show(Editor.open(channel(), text(action, "session")));
            case "edit" -> {
                Duration timeout = action.has("timeout")
                        ? Duration.ofMillis(
                                Math.round(1000 * action.get("timeout").getAsDouble()))
                        : Editor.TIMEOUT;
                reply.addProperty(
                        "outcome",
                        editor().edit(Json.readKnown(action, EditRequest.newBuilder()), timeout)
                                .name());
            }
            case "undo" -> editor().undo();
            case "redo" -> editor().redo();
            case "view" -> editor();
            case "close" -> show(null);
            case "watch" -> watcher = watcher == null ? new Watcher(channel(), editor().copy()) : watcher;
            case "grab", "move", "release" -> drag(name, action);
            case "cancel" -> endGesture();
            case "export" -> {
                ExportRequest request = Json.readKnown(action, ExportRequest.newBuilder())
                        .setSource(source(action))
                        .build();
                reply.addProperty(
                        "data",
                        Base64.getEncoder()
                                .encodeToString(
                                        Queries.export(channel(), request).toByteArray()));
            }
            case "enumerate" -> {
                int most = action.has("take") ? action.get("take").getAsInt() : Integer.MAX_VALUE;
                Queries.Solutions found = Queries.enumerate(channel(), source(action), most);
                reply.addProperty("solutions", found.list().size());
                reply.addProperty("complete", found.complete());
            }
            default ->
                throw Status.UNIMPLEMENTED
                        .withDescription("There is no action " + name + ".")
                        .asException();
        }
    }

    private void connect(String address, String token) {
        disconnect();
        // H1: the token goes with every call on the channel.
        connection = Grpc.newChannelBuilder(address, InsecureChannelCredentials.create())
                .intercept(interceptors)
                .intercept(Connection.bearer(token))
                .build();
    }

    private void drag(String step, JsonObject action) throws StatusException, InterruptedException {
        try {
            if (step.equals("grab")) {
                endGesture();
                gesture = new Gesture(channel(), text(action, "document"));
                DragStarted started = gesture.start(
                        Json.readKnown(action, DragStart.newBuilder()).setSource(source(action)));
                // Frames are differences from the revision at which the drag began.
                if (started.getRevision() != editor().copy().session().getRevision()) {
                    editor().catchUp();
                }
            } else if (gesture == null) {
                throw misuse("Nothing is held.");
            } else if (step.equals("move")) {
                gesture.move(Json.readKnown(action, DragFrame.newBuilder()));
            } else {
                editor().accept(gesture.end());
                endGesture();
            }
        } catch (StatusException error) {
            // H12: the drag may or may not have been stored, and only the daemon knows.
            endGesture();
            editor().catchUp();
            throw error;
        }
    }

    /** H13: the streams of the session that was shown are cancelled. */
    private void show(@Nullable Editor next) {
        endGesture();
        if (watcher != null) {
            watcher.close();
            watcher = null;
        }
        editor = next;
    }

    private void endGesture() {
        if (gesture != null) {
            gesture.close();
            gesture = null;
        }
    }

    private void disconnect() {
        show(null);
        if (connection != null) {
            connection.shutdownNow();
        }
    }

    private Channel channel() throws StatusException {
        return Optional.ofNullable(connection).orElseThrow(() -> misuse("Connect first."));
    }

    private Editor editor() throws StatusException {
        return Optional.ofNullable(editor).orElseThrow(() -> misuse("No session is open."));
    }

    private Source source(JsonObject action) throws StatusException {
        return editor().source(text(action, "document"));
    }

    private static String text(JsonObject action, String key) {
        return action.get(key) instanceof JsonPrimitive text ? text.getAsString() : "";
    }

    private static StatusException misuse(String message) {
        return Status.FAILED_PRECONDITION.withDescription(message).asException();
    }
}
