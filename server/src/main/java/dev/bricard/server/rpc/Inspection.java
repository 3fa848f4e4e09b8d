package dev.bricard.server.rpc;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.UnsafeByteOperations;
import dev.bricard.server.wire.Census;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Prototypes;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.Marshaller;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Looks at a request's bytes before they are parsed. Left to itself, gRPC would run out of memory on a message that
 * expands hugely, and answer UNKNOWN or INTERNAL to one that is malformed.
 */
final class Inspection implements ServerInterceptor {
    private final ServerServiceDefinition service;
    private final Quotas quotas;

    private Inspection(ServerServiceDefinition service, Quotas quotas) {
        this.service = service;
        this.quotas = quotas;
    }

    static ServerServiceDefinition before(ServerServiceDefinition service, Quotas quotas) {
        return ServerInterceptors.intercept(
                ServerInterceptors.useMarshalledMessages(service, new Bytes(), new Untouched()),
                new Inspection(service, quotas));
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        MethodDescriptor<?, ?> method = service.getMethod(
                        call.getMethodDescriptor().getFullMethodName())
                .getMethodDescriptor();
        Descriptor type = Prototypes.request(method).getDescriptorForType();
        return new SimpleForwardingServerCallListener<>(next.startCall(call, headers)) {
            private boolean refused;

            @Override
            public void onMessage(Q bytes) {
                if (refused) {
                    return;
                }
                try {
                    if (Census.of((ByteString) bytes, type) > quotas.get(Quota.MESSAGE_VALUES)) {
                        throw quotas.exceeded(Quota.MESSAGE_VALUES);
                    }
                    super.onMessage(bytes);
                } catch (IOException | StatusRuntimeException unreadable) {
                    Throwable cause = Objects.requireNonNullElse(unreadable.getCause(), unreadable);
                    refuse(Form.bad(
                            "", "", "The request is not a valid " + type.getName() + ". " + cause.getMessage()));
                } catch (Failure | OutOfMemoryError tooLarge) {
                    refuse(tooLarge);
                }
            }

            private void refuse(Throwable thrown) {
                refused = true;
                Calls.refuse(call, thrown);
            }

            @Override
            public void onHalfClose() {
                if (!refused) {
                    super.onHalfClose();
                }
            }

            @Override
            public void onComplete() {
                // The service did not end the call, so it must hear that the call is over.
                if (refused) {
                    super.onCancel();
                } else {
                    super.onComplete();
                }
            }
        };
    }

    private static final class Bytes implements Marshaller<ByteString> {
        @Override
        public InputStream stream(ByteString bytes) {
            return bytes.newInput();
        }

        @Override
        public ByteString parse(InputStream stream) {
            try {
                return UnsafeByteOperations.unsafeWrap(stream.readAllBytes());
            } catch (IOException badCompression) {
                throw new UncheckedIOException(badCompression);
            }
        }
    }

    private static final class Untouched implements Marshaller<InputStream> {
        @Override
        public InputStream stream(InputStream stream) {
            return stream;
        }

        @Override
        public InputStream parse(InputStream stream) {
            return stream;
        }
    }
}
