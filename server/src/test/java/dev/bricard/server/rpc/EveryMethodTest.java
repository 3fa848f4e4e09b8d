package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.ROOT;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.log.Log;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.wire.Errors;
import dev.bricard.server.wire.Prototypes;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionSummary;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.Marshaller;
import io.grpc.MethodDescriptor.MethodType;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.stub.ClientCalls;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the methods, and the fields that name a session, from their descriptors: a new one is tested unasked. */
@Timeout(120)
class EveryMethodTest {
    private static final String ADA = "ada-0123456789abcdef";
    private static final String BO = "bo-0123456789abcdef";
    private static final int DEEPEST_FIELD = 5;

    private static Daemon daemon;
    private static Host ada;
    private static Host bo;
    private static List<Host> strangers;
    private static Session adas;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Log.ERROR.enable();
        daemon = new Daemon(SqliteDatabase.temporary(), Quotas.USUAL);
        String address = daemon.listen(Endpoint.loopback(
                Tokens.read(Files.writeString(folder.resolve("tokens"), "ada " + ADA + "\nbo " + BO))));
        ada = Host.connect(address, ADA);
        bo = Host.connect(address, BO);
        strangers = Stream.of("", "guess", ADA + "x", ADA.substring(1))
                .map(token -> Host.connect(address, token))
                .toList();
        String id = ada.create(pendulum());
        ada.edit(id, set("reach", 11));
        ada.edit(id, set("reach", 12));
        ada.undo(id);
        adas = ada.get(id);
    }

    @AfterAll
    static void stop() {
        Stream.concat(Stream.of(ada, bo), strangers.stream()).forEach(Host::close);
        daemon.close();
    }

    static Stream<Named<MethodDescriptor<?, ?>>> methods() {
        return daemon.methods().stream().map(method -> Named.of(method.getFullMethodName(), method));
    }

    static Stream<Named<MethodDescriptor<?, ?>>> allThatListens() {
        return Stream.concat(
                methods(),
                Stream.of(
                                HealthGrpc.getCheckMethod(),
                                HealthGrpc.getWatchMethod(),
                                ServerReflectionGrpc.getServerReflectionInfoMethod())
                        .map(method -> Named.of(method.getFullMethodName(), method)));
    }

    static Stream<Arguments> sessionFields() {
        return methods()
                .flatMap(method -> pathsToSession(
                                Prototypes.request(method.getPayload()).getDescriptorForType(), DEEPEST_FIELD)
                        .map(path -> Arguments.of(method, path)));
    }

    private static Stream<List<FieldDescriptor>> pathsToSession(Descriptor type, int depth) {
        return type.getFields().stream().flatMap(field -> {
            if (field.getType() == FieldDescriptor.Type.MESSAGE && depth > 1) {
                return pathsToSession(field.getMessageType(), depth - 1)
                        .map(rest ->
                                Stream.concat(Stream.of(field), rest.stream()).toList());
            }
            return field.getName().equals("session") ? Stream.of(List.of(field)) : Stream.empty();
        });
    }

    /** Sends one request, and waits for the first answer. */
    private static void call(Host host, MethodDescriptor<?, ?> method, ByteString request) {
        try (var inbox = new Inbox<InputStream, InputStream>()) {
            ClientCalls.asyncBidiStreamingCall(host.channel().newCall(Raw.of(method), CallOptions.DEFAULT), inbox);
            inbox.send(request.newInput());
            inbox.halfClose();
            inbox.poll();
        }
    }

    @Test
    void everyMethodInTheProtosIsServed() throws IOException {
        List<String> declared = new ArrayList<>();
        for (File proto : ROOT.resolve("proto/bricard/v1").toFile().listFiles()) {
            Pattern.compile("(?m)^ *rpc (\\w+)")
                    .matcher(Files.readString(proto.toPath()))
                    .results()
                    .forEach(rpc -> declared.add(rpc.group(1)));
        }
        assertThat(daemon.methods())
                .extracting(MethodDescriptor::getBareMethodName)
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    @ParameterizedTest
    @MethodSource("allThatListens")
    void noTokenOrAWrongOneIsRefused(MethodDescriptor<?, ?> method) {
        for (Host stranger : strangers) {
            assertFails(Code.UNAUTHENTICATED, "BAD_TOKEN", () -> call(stranger, method, ByteString.EMPTY));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void bytesThatAreNoRequestAreAnInvalidArgument(MethodDescriptor<?, ?> method) {
        assertFails(
                Code.INVALID_ARGUMENT,
                "BAD_VALUE",
                () -> call(ada, method, ByteString.copyFrom(new byte[] {0x0a, 0x7f, 0x01})));
    }

    /** A request may be refused for a missing field before its session is looked up, so such fields are filled in. */
    @ParameterizedTest
    @MethodSource("sessionFields")
    void anotherOwnersSessionDoesNotExist(MethodDescriptor<?, ?> method, List<FieldDescriptor> path) {
        Message.Builder request = naming(Prototypes.request(method).newBuilderForType(), path);
        for (int attempt = 0;
                attempt < request.getDescriptorForType().getFields().size();
                attempt++) {
            StatusRuntimeException error = catchThrowableOfType(
                    StatusRuntimeException.class,
                    () -> call(bo, method, request.build().toByteString()));
            assertThat(error).as("the refusal").isNotNull();
            String missing = Errors.details(error).orElseThrow().getMetadataOrDefault("field", "");
            request.getDescriptorForType().getFields().stream()
                    .filter(field -> error.getStatus().getCode() == Code.INVALID_ARGUMENT
                            && field.getJsonName().equals(missing))
                    .forEach(field -> put(request, field, anyValue(request, field)));
        }

        assertFails(
                Code.NOT_FOUND,
                "SESSION_NOT_FOUND",
                () -> call(bo, method, request.build().toByteString()));
        assertThat(ada.get(adas.getId())).isEqualTo(adas);
    }

    private static Message.Builder naming(Message.Builder message, List<FieldDescriptor> path) {
        FieldDescriptor field = path.get(0);
        return put(
                message,
                field,
                path.size() == 1
                        ? adas.getId()
                        : naming(message.newBuilderForField(field), path.subList(1, path.size()))
                                .build());
    }

    private static Message.Builder put(Message.Builder message, FieldDescriptor field, Object value) {
        return field.isRepeated() ? message.addRepeatedField(field, value) : message.setField(field, value);
    }

    private static Object anyValue(Message.Builder message, FieldDescriptor field) {
        return switch (field.getJavaType()) {
            case INT -> 1;
            case LONG -> 1L;
            case FLOAT -> 1f;
            case DOUBLE -> 1.0;
            case BOOLEAN -> true;
            case STRING -> "tip";
            case BYTE_STRING -> ByteString.copyFromUtf8("tip");
            case ENUM -> field.getEnumType().getValues().get(1);
            case MESSAGE -> message.newBuilderForField(field).build();
        };
    }

    @Test
    void listsAndRequestIdsAreEachOwnersOwn() {
        CreateSessionRequest request =
                CreateSessionRequest.newBuilder().setRequestId("same").build();
        String hers = ada.sessions().createSession(request).getSession();
        String his = bo.sessions().createSession(request).getSession();

        assertThat(his).isNotEqualTo(hers);
        assertThat(bo.sessions()
                        .listSessions(ListSessionsRequest.getDefaultInstance())
                        .getSessionsList())
                .extracting(SessionSummary::getId)
                .containsExactly(his);
    }

    private static final class Raw implements Marshaller<InputStream> {
        static MethodDescriptor<InputStream, InputStream> of(MethodDescriptor<?, ?> method) {
            return method.toBuilder(new Raw(), new Raw())
                    .setType(MethodType.BIDI_STREAMING)
                    .build();
        }

        @Override
        public InputStream stream(InputStream bytes) {
            return bytes;
        }

        @Override
        public InputStream parse(InputStream bytes) {
            return bytes;
        }
    }
}
