package dev.bricard.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import com.google.protobuf.util.JsonFormat;
import com.google.protobuf.util.Structs;
import com.google.protobuf.util.Values;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.Document;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.EnumerationServiceGrpc;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.SketchSolution;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** The client as a host, for {@code conformance/run host}: one action a line in, one reply a line out. */
public final class ConformanceAdapter {
    private static final JsonFormat.Printer PRINTER = JsonFormat.printer().omittingInsignificantWhitespace();

    private Bricard bricard;
    private RemoteSession session;
    private Drag drag;
    private String dragged;

    private ConformanceAdapter() {}

    public static void main(String[] arguments) throws IOException {
        var host = new ConformanceAdapter();
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        var out = new PrintStream(System.out, true, UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.println(host.reply(line));
        }
    }

    private String reply(String line) throws InvalidProtocolBufferException {
        Struct.Builder reply = Struct.newBuilder();
        try {
            reply.mergeFrom(perform(line, parse(line, Struct.newBuilder()).build()));
        } catch (BricardException failure) {
            abandonDrag();
            reply.putFields(
                    "error",
                    Values.of(Structs.of(
                            "code",
                            Values.of(failure.code().name()),
                            "reason",
                            Values.of(failure.reason()),
                            "id",
                            Values.of(failure.id()))));
        }
        if (session != null) {
            reply.putFields(
                    "session", parse(PRINTER.print(seen()), Value.newBuilder()).build());
        }
        return PRINTER.print(reply);
    }

    private Struct perform(String line, Struct action) throws InvalidProtocolBufferException {
        String document = field(action, "document").getStringValue();
        switch (field(action, "action").getStringValue()) {
            case "connect" ->
                connect(
                        field(action, "address").getStringValue(),
                        field(action, "token").getStringValue());
            case "create" ->
                show(bricard.create(
                        parse(line, CreateSessionRequest.newBuilder()).getDocumentsList()));
            case "open" -> show(bricard.open(field(action, "session").getStringValue()));
            case "close" -> show(null);
            case "undo" -> session.undo();
            case "redo" -> session.redo();
            case "view" -> {}
            case "watch" -> watch(session);
            case "grab" -> {
                drag = session.drag(
                        document, parse(line, DragStart.newBuilder()).build());
                dragged = document;
            }
            case "move" -> drag.move(parse(line, DragFrame.newBuilder()).getTargetsList());
            case "release" -> {
                drag.release();
                abandonDrag();
            }
            case "cancel" -> abandonDrag();
            case "edit" -> {
                return edit(
                        parse(line, EditRequest.newBuilder()).build(),
                        field(action, "timeout").getNumberValue());
            }
            case "export" -> {
                var request = parse(line, ExportRequest.newBuilder()).setSource(session.source(document));
                byte[] data = bricard.export(request.build()).data().toByteArray();
                return Structs.of("data", Values.of(Base64.getEncoder().encodeToString(data)));
            }
            case "enumerate" -> {
                return enumerate(document, (int) field(action, "take").getNumberValue());
            }
            default -> throw new IllegalArgumentException("An unknown action: " + line);
        }
        return Struct.getDefaultInstance();
    }

    private void connect(String address, String token) {
        show(null);
        if (bricard != null) {
            bricard.close();
        }
        bricard = Bricard.connector().address(address).token(token).connect();
    }

    private void show(RemoteSession next) {
        abandonDrag();
        if (session != null) {
            session.close();
        }
        session = next;
    }

    private void abandonDrag() {
        if (drag != null) {
            drag.close();
            drag = null;
        }
    }

    private static void watch(RemoteSession watched) {
        Thread watcher = new Thread(() -> watched.watch(view -> {}));
        watcher.setDaemon(true);
        watcher.start();
    }

    private Struct edit(EditRequest batch, double seconds) {
        Duration timeout = seconds > 0 ? Duration.ofNanos((long) (seconds * 1e9)) : Duration.ofMinutes(1);
        return Structs.of(
                "outcome", Values.of(session.edit(batch, timeout).getOutcome().name()));
    }

    private Struct enumerate(String document, int take) {
        List<SketchSolution> solutions = new ArrayList<>();
        Enumeration.Builder summary = Enumeration.newBuilder();
        var request = EnumerateRequest.newBuilder().setSource(session.source(document));
        bricard.stream(EnumerationServiceGrpc.getEnumerateMethod(), request.build(), answer -> {
            summary.mergeFrom(answer.getSummary());
            if (answer.hasSolution()) {
                solutions.add(answer.getSolution());
            }
            return take == 0 || solutions.size() < take;
        });
        return Structs.of("solutions", Values.of(solutions.size()), "complete", Values.of(summary.getComplete()));
    }

    private Session seen() {
        Session.Builder seen = session.view().toMessage().toBuilder();
        for (Document.Builder document : seen.getDocumentsBuilderList()) {
            if (drag != null && (dragged.isEmpty() || dragged.equals(document.getName()))) {
                document.setSketch(drag.sketch().toMessage());
            }
        }
        return seen.build();
    }

    private static Value field(Struct action, String name) {
        return action.getFieldsOrDefault(name, Value.getDefaultInstance());
    }

    private static <B extends Message.Builder> B parse(String json, B message) throws InvalidProtocolBufferException {
        JsonFormat.parser().ignoringUnknownFields().merge(json, message);
        return message;
    }
}
