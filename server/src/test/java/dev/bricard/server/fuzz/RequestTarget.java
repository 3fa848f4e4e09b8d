package dev.bricard.server.fuzz;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.server.json.BadJson;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Prototypes;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DimensionValue;
import dev.bricard.v1.DragEnd;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Edit;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.Entity;
import dev.bricard.v1.EntityRemoval;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.Grip;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.Source;
import dev.bricard.v1.Target;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.Status.Code;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** For Jazzer: no request to any method, made by spoiling an example, ends as UNKNOWN or INTERNAL or cannot be stopped. */
public final class RequestTarget {
    private static final int MOST_MUTATIONS = 6;
    private static final long DEADLINE_MILLIS = 200;

    private static final Daemon DAEMON = new Daemon(SqliteDatabase.temporary(), new Quotas(Map.of(Quota.JOBS, 1L)));
    private static final List<MethodDescriptor<?, ?>> METHODS = DAEMON.methods();
    private static final Channel CHANNEL = connect();
    private static final SessionServiceGrpc.SessionServiceBlockingStub SESSIONS =
            SessionServiceGrpc.newBlockingStub(CHANNEL);
    private static final List<byte[]> EXAMPLES = examples();
    private static final List<Message> SKETCHES = examplesOf(Sketch.getDefaultInstance()).stream()
            .filter(sketch -> ((Sketch) sketch).getConstraintsCount() > 0)
            .toList();
    private static final Map<Descriptor, List<Message>> BY_TYPE = new HashMap<>();

    private RequestTarget() {}

    private static Channel connect() {
        try {
            return InProcessChannelBuilder.forName(DAEMON.serveInProcess())
                    .directExecutor()
                    .build();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<byte[]> examples() {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            List<byte[]> read = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                read.add(Files.readAllBytes(file));
            }
            return read;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Message> examplesOf(Message type) {
        return EXAMPLES.stream()
                .flatMap(file -> {
                    try {
                        return Stream.of(
                                JsonReader.read(file, type.newBuilderForType()).build());
                    } catch (BadJson anotherKind) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] input) throws InterruptedException {
        ending(input);
    }

    static Code ending(byte[] input) throws InterruptedException {
        Mutator mutator = new Mutator(input);
        MethodDescriptor<?, ?> method = mutator.oneOf(METHODS);
        Sketch sketch = (Sketch) mutator.oneOf(SKETCHES);
        Message prototype = Prototypes.request(method);
        boolean stored = prototype.getDescriptorForType().findFieldByName("session") != null;
        CreateSessionRequest.Builder creation = CreateSessionRequest.newBuilder();
        if (stored) {
            creation.addDocumentsBuilder().setName("main").setSketch(sketch);
        }
        String session =
                whenFree(() -> SESSIONS.createSession(creation.build())).getSession();

        List<Message> requests = new ArrayList<>(plausible(prototype, sketch, session, mutator));
        mutator.learn(requests);
        mutator.learn(stored ? sketch : "");
        for (int i = 0; i < MOST_MUTATIONS && mutator.hasMore(); i++) {
            int which = mutator.below(requests.size());
            requests.set(which, mutator.mutate(requests.get(which)));
        }

        Status status = call(method, requests);
        if (status.getCode() == Code.UNKNOWN || status.getCode() == Code.INTERNAL) {
            throw new AssertionError(method.getFullMethodName() + " gave " + status + " for "
                    + requests.stream().map(JsonWriter::line).toList());
        }
        try {
            whenFree(() -> SESSIONS.getSession(
                            GetSessionRequest.newBuilder().setSession(session).build())
                    .next());
            SESSIONS.deleteSession(
                    DeleteSessionRequest.newBuilder().setSession(session).build());
        } catch (StatusRuntimeException failed) {
            if (failed.getStatus().getCode() != Code.NOT_FOUND) {
                throw new AssertionError("The session cannot be read after " + requests, failed);
            }
        }
        return status.getCode();
    }

    /** The one slot for a job is free only when the call before has really stopped, so one that goes on is a hang. */
    private static <T> T whenFree(Supplier<T> job) throws InterruptedException {
        while (true) {
            try {
                return job.get();
            } catch (StatusRuntimeException failed) {
                if (failed.getStatus().getCode() != Code.RESOURCE_EXHAUSTED) {
                    throw failed;
                }
                Thread.sleep(5);
            }
        }
    }

    private static List<Message> plausible(Message prototype, Sketch sketch, String session, Mutator mutator) {
        Entity entity = mutator.oneOf(sketch.getEntitiesList());
        Constraint constraint = mutator.oneOf(sketch.getConstraintsList());
        if (prototype instanceof EditRequest) {
            Edit edit = mutator.oneOf(List.of(
                            Edit.newBuilder().setChangeEntity(entity),
                            Edit.newBuilder().setChangeConstraint(constraint),
                            Edit.newBuilder()
                                    .setAddConstraint(constraint.toBuilder().setId("new")),
                            Edit.newBuilder()
                                    .setRemoveEntity(EntityRemoval.newBuilder()
                                            .setId(entity.getId())
                                            .setCascade(true)),
                            Edit.newBuilder()
                                    .setSetValue(DimensionValue.newBuilder()
                                            .setId(constraint.getId())
                                            .setValue(1)),
                            Edit.newBuilder()))
                    .build();
            return List.of(EditRequest.newBuilder()
                    .setSession(session)
                    .addEdits(edit)
                    .setKeepUnsolved(true)
                    .build());
        }
        if (prototype instanceof DragRequest) {
            DragStart.Builder start = DragStart.newBuilder()
                    .setSource(Source.newBuilder().setSketch(sketch))
                    .addGrips(Grip.newBuilder().setEntity(entity.getId()));
            DragFrame.Builder frame = DragFrame.newBuilder()
                    .addTargets(Target.newBuilder()
                            .setPlace(dev.bricard.v1.Vector.newBuilder().setX(1)));
            return List.of(
                    DragRequest.newBuilder().setStart(start).build(),
                    DragRequest.newBuilder().setFrame(frame).build(),
                    DragRequest.newBuilder()
                            .setEnd(DragEnd.getDefaultInstance())
                            .build());
        }
        return List.of(filled(prototype, session, mutator, 2));
    }

    /** An example of this type if there is one, and otherwise a message with examples in its fields. */
    private static Message filled(Message prototype, String session, Mutator mutator, int depth) {
        List<Message> whole = BY_TYPE.computeIfAbsent(prototype.getDescriptorForType(), type -> examplesOf(prototype));
        if (!whole.isEmpty()) {
            return mutator.oneOf(whole);
        }
        Message.Builder message = prototype.newBuilderForType();
        for (FieldDescriptor field : prototype.getDescriptorForType().getFields()) {
            if (field.getName().equals("session") && !session.isEmpty()) {
                message.setField(field, session);
            } else if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE && !field.isRepeated() && depth > 0) {
                Message inner = filled(message.newBuilderForField(field).build(), session, mutator, depth - 1);
                boolean taken = field.getContainingOneof() != null && message.hasOneof(field.getContainingOneof());
                if (inner.getSerializedSize() > 0 && (!taken || mutator.below(2) == 0)) {
                    message.setField(field, inner);
                }
            }
        }
        return message.build();
    }

    @SuppressWarnings("unchecked") // Every request and response is a message.
    private static Status call(MethodDescriptor<?, ?> method, List<Message> requests) throws InterruptedException {
        var call = ClientCalls.blockingBidiStreamingCall(
                CHANNEL,
                (MethodDescriptor<Message, Message>) method,
                CallOptions.DEFAULT.withDeadlineAfter(DEADLINE_MILLIS, TimeUnit.MILLISECONDS));
        try {
            for (Message request : requests) {
                call.write(request);
            }
            call.halfClose();
            while (call.hasNext()) {
                call.read();
            }
            return Status.OK;
        } catch (StatusException failed) {
            return failed.getStatus();
        }
    }
}
