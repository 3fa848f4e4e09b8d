package dev.bricard.server.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.server.wire.Errors;
import dev.bricard.server.wire.Failure;
import dev.bricard.v1.ErrorReason;
import io.grpc.ClientInterceptor;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.MetadataUtils;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;

/** A secret that every call must carry, in the header {@code authorization: Bearer TOKEN}. */
public final class BearerToken implements ServerInterceptor {
    private static final Metadata.Key<String> HEADER =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
    private static final String SCHEME = "Bearer ";
    private static final int RANDOM_BYTES = 32;

    private final String secret;

    public BearerToken(String secret) {
        this.secret = secret;
    }

    public static BearerToken random() {
        byte[] bytes = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(bytes);
        return new BearerToken(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    public String secret() {
        return secret;
    }

    /** Puts the token on a client's calls. */
    public ClientInterceptor presenter() {
        Metadata headers = new Metadata();
        headers.put(HEADER, SCHEME + secret);
        return MetadataUtils.newAttachHeadersInterceptor(headers);
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String shown = headers.get(HEADER);
        if (shown != null
                && shown.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(shown.substring(SCHEME.length()).getBytes(UTF_8), secret.getBytes(UTF_8))) {
            return next.startCall(call, headers);
        }
        String message = shown == null ? "The daemon asks for a token, and the call has none." : "The token is wrong.";
        StatusRuntimeException error =
                Errors.toStatus(new Failure(ErrorReason.ERROR_REASON_BAD_TOKEN, "", HEADER.name(), message));
        call.close(error.getStatus(), Objects.requireNonNull(error.getTrailers()));
        return new ServerCall.Listener<>() {};
    }
}
