package dev.bricard.conformance.wire;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Message;
import dev.bricard.v1.SessionServiceGrpc;
import io.grpc.MethodDescriptor;
import io.grpc.ServiceDescriptor;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One method of one service. */
public record Rpc(MethodDescriptor<Message, Message> method) {
    private static final List<Rpc> API = Bundle.list(SessionServiceGrpc.class, "dev/bricard/v1").stream()
            .filter(file -> file.endsWith("Grpc.class"))
            .map(Rpc::serviceIn)
            .flatMap(Rpc::of)
            .toList();

    private static final List<Rpc> STANDARD = Stream.of(
                    HealthGrpc.getServiceDescriptor(), ServerReflectionGrpc.getServiceDescriptor())
            .flatMap(Rpc::of)
            .toList();

    /** Those of {@code bricard.v1}. */
    public static List<Rpc> api() {
        return API;
    }

    /** Finds one of the API, or of gRPC's health and reflection, by its name alone or with its service's before it. */
    public static Optional<Rpc> named(String name) {
        return Stream.concat(API.stream(), STANDARD.stream())
                .filter(rpc -> rpc.answersTo(name))
                .findFirst();
    }

    public String name() {
        return requireNonNull(method.getBareMethodName());
    }

    public Message.Builder newRequest() {
        var marshaller = (MethodDescriptor.PrototypeMarshaller<Message>) method.getRequestMarshaller();
        return requireNonNull(marshaller.getMessagePrototype()).newBuilderForType();
    }

    public boolean streamsRequests() {
        return !method.getType().clientSendsOneMessage();
    }

    public boolean streamsAnswers() {
        return !method.getType().serverSendsOneMessage();
    }

    private boolean answersTo(String name) {
        return name.equals(name()) || ("." + method.getFullMethodName()).endsWith("." + name);
    }

    @SuppressWarnings("unchecked") // Generated services take and give nothing but messages.
    private static Stream<Rpc> of(ServiceDescriptor service) {
        return service.getMethods().stream().map(method -> new Rpc((MethodDescriptor<Message, Message>) method));
    }

    private static ServiceDescriptor serviceIn(String file) {
        try {
            Class<?> stubs = Class.forName(file.replace(".class", "").replace('/', '.'));
            return (ServiceDescriptor) stubs.getMethod("getServiceDescriptor").invoke(null);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(file + " describes no service", failure);
        }
    }
}
