package dev.bricard.server.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.BadRequest;
import com.google.rpc.Code;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Status;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.v1.ErrorReason;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.Optional;

/** Turns anything that a call throws into a gRPC error with {@code google.rpc} details. None becomes UNKNOWN. */
public final class Errors {
    private static final String DOMAIN = "bricard";
    private static final String REASON_PREFIX = "ERROR_REASON_";

    // An error travels in the trailers, several times over and escaped, and clients drop trailers past 8 KiB.
    private static final int MESSAGE_BYTES = 800;
    private static final int ID_BYTES = 1000;

    private Errors() {}

    public static StatusRuntimeException toStatus(Throwable thrown) {
        Failure failure = classify(thrown);
        Code code = code(failure.reason());
        String message = shorten(String.valueOf(failure.getMessage()), MESSAGE_BYTES);
        ErrorInfo.Builder info = ErrorInfo.newBuilder().setDomain(DOMAIN).setReason(name(failure.reason()));
        if (!failure.id().isEmpty()) {
            info.putMetadata("id", shorten(failure.id(), ID_BYTES));
        }
        if (!failure.field().isEmpty()) {
            info.putMetadata("field", failure.field());
        }
        Status.Builder status = Status.newBuilder()
                .setCode(code.getNumber())
                .setMessage(message)
                .addDetails(Any.pack(info.build()));
        if (code == Code.INVALID_ARGUMENT && !failure.field().isEmpty()) {
            var violation = BadRequest.FieldViolation.newBuilder()
                    .setField(failure.field())
                    .setDescription(message);
            status.addDetails(Any.pack(
                    BadRequest.newBuilder().addFieldViolations(violation).build()));
        }
        return StatusProto.toStatusRuntimeException(status.build());
    }

    /** The details of an error that came from a daemon. */
    public static Optional<ErrorInfo> details(StatusRuntimeException error) {
        Status status = StatusProto.fromStatusAndTrailers(error.getStatus(), error.getTrailers());
        try {
            for (Any detail : status.getDetailsList()) {
                if (detail.is(ErrorInfo.class)) {
                    return Optional.of(detail.unpack(ErrorInfo.class));
                }
            }
            return Optional.empty();
        } catch (InvalidProtocolBufferException damaged) {
            return Optional.empty();
        }
    }

    private static String name(ErrorReason reason) {
        return reason.name().substring(REASON_PREFIX.length());
    }

    private static Failure classify(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof Refusal refusal) {
            ErrorReason reason = ErrorReason.valueOf(REASON_PREFIX + refusal.reason());
            return new Failure(reason, refusal.id(), refusal.field(), String.valueOf(refusal.getMessage()));
        }
        if (thrown instanceof BudgetExhausted exhausted) {
            return switch (exhausted.stop()) {
                case CANCELLED -> plain(ErrorReason.ERROR_REASON_CANCELLED, "The call was cancelled.");
                case TIME_LIMIT -> plain(ErrorReason.ERROR_REASON_TIME_LIMIT, "The call ran out of time.");
                case WORK_LIMIT -> plain(ErrorReason.ERROR_REASON_LIMIT_EXCEEDED, "The call needs too much work.");
            };
        }
        if (thrown instanceof OutOfMemoryError) {
            return plain(ErrorReason.ERROR_REASON_LIMIT_EXCEEDED, "The call needs more memory than Bricard has.");
        }
        return plain(ErrorReason.ERROR_REASON_INTERNAL, "A fault in Bricard ended the call: " + thrown);
    }

    private static Failure plain(ErrorReason reason, String message) {
        return new Failure(reason, "", "", message);
    }

    private static Code code(ErrorReason reason) {
        return switch (reason) {
            case ERROR_REASON_UNKNOWN_ID,
                    ERROR_REASON_DUPLICATE_ID,
                    ERROR_REASON_BAD_OPERANDS,
                    ERROR_REASON_BAD_VALUE,
                    ERROR_REASON_REQUEST_ID_REUSED -> Code.INVALID_ARGUMENT;
            case ERROR_REASON_IN_USE, ERROR_REASON_NOTHING_TO_UNDO, ERROR_REASON_NOTHING_TO_REDO ->
                Code.FAILED_PRECONDITION;
            case ERROR_REASON_LIMIT_EXCEEDED -> Code.RESOURCE_EXHAUSTED;
            case ERROR_REASON_SESSION_NOT_FOUND, ERROR_REASON_DOCUMENT_NOT_FOUND -> Code.NOT_FOUND;
            case ERROR_REASON_STALE_REVISION -> Code.ABORTED;
            case ERROR_REASON_BAD_TOKEN -> Code.UNAUTHENTICATED;
            case ERROR_REASON_STORE_FAILED, ERROR_REASON_STOPPING -> Code.UNAVAILABLE;
            case ERROR_REASON_CANCELLED -> Code.CANCELLED;
            case ERROR_REASON_TIME_LIMIT -> Code.DEADLINE_EXCEEDED;
            case ERROR_REASON_INTERNAL, ERROR_REASON_UNSPECIFIED, UNRECOGNIZED -> Code.INTERNAL;
        };
    }

    /** Cuts out the middle, because a long id usually stands between the subject and the cause. */
    private static String shorten(String text, int bytes) {
        if (text.getBytes(UTF_8).length <= bytes) {
            return text;
        }
        int kept = bytes / 8;
        return text.substring(0, text.offsetByCodePoints(0, kept)) + "..."
                + text.substring(text.offsetByCodePoints(text.length(), -kept));
    }
}
