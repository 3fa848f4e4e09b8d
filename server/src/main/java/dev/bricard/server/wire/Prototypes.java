package dev.bricard.server.wire;

import com.google.protobuf.Message;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.Marshaller;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import java.util.Objects;

/** The empty messages of a method, for code that serves every method alike. */
public final class Prototypes {
    private Prototypes() {}

    public static Message request(MethodDescriptor<?, ?> method) {
        return of(method.getRequestMarshaller());
    }

    public static Message response(MethodDescriptor<?, ?> method) {
        return of(method.getResponseMarshaller());
    }

    private static Message of(Marshaller<?> marshaller) {
        return (Message) Objects.requireNonNull(((PrototypeMarshaller<?>) marshaller).getMessagePrototype());
    }
}
