package dev.bricard.client;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.util.Objects;

/** A call that failed. Branch on the class or on {@link #reason()}, never on the text. */
public sealed class BricardException extends RuntimeException {
    private final Status.Code code;
    private final ErrorInfo info;

    private BricardException(Status status, ErrorInfo info) {
        super(
                Objects.requireNonNullElse(
                        status.getDescription(), status.getCode().name()),
                status.getCause());
        this.code = status.getCode();
        this.info = info;
    }

    public Status.Code code() {
        return code;
    }

    /** One of {@link dev.bricard.v1.ErrorReason} without its prefix, or empty if the daemon gave none. */
    public String reason() {
        return info.getReason();
    }

    /** The id at fault, or empty. */
    public String id() {
        return info.getMetadataOrDefault("id", "");
    }

    /** The field at fault, or empty. */
    public String field() {
        return info.getMetadataOrDefault("field", "");
    }

    static BricardException of(Status status, String message) {
        return of(status.withDescription(message), ErrorInfo.getDefaultInstance());
    }

    static BricardException of(Status status, String message, String reason, String id) {
        var info = ErrorInfo.newBuilder().setReason(reason).putMetadata("id", id);
        return of(status.withDescription(message), info.build());
    }

    static BricardException of(Status status, Metadata trailers) {
        return of(status, errorInfo(status, trailers));
    }

    private static BricardException of(Status status, ErrorInfo info) {
        return switch (status.getCode()) {
            case INVALID_ARGUMENT -> new InvalidRequest(status, info);
            case FAILED_PRECONDITION -> new FailedPrecondition(status, info);
            case NOT_FOUND -> new NotFound(status, info);
            case ABORTED -> new StaleRevision(status, info);
            case RESOURCE_EXHAUSTED -> new LimitExceeded(status, info);
            case UNAUTHENTICATED, PERMISSION_DENIED -> new Unauthorized(status, info);
            case DEADLINE_EXCEEDED -> new DeadlineExceeded(status, info);
            case CANCELLED -> new Cancelled(status, info);
            case UNAVAILABLE -> new Unavailable(status, info);
            default -> new BricardException(status, info);
        };
    }

    private static ErrorInfo errorInfo(Status status, Metadata trailers) {
        try {
            for (Any detail :
                    StatusProto.fromStatusAndTrailers(status, trailers).getDetailsList()) {
                if (detail.is(ErrorInfo.class)) {
                    return detail.unpack(ErrorInfo.class);
                }
            }
            return ErrorInfo.getDefaultInstance();
        } catch (InvalidProtocolBufferException | IllegalArgumentException damaged) {
            return ErrorInfo.getDefaultInstance();
        }
    }

    /** The request is wrong in itself. */
    public static final class InvalidRequest extends BricardException {
        private InvalidRequest(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** The session is not in a state that allows the request. */
    public static final class FailedPrecondition extends BricardException {
        private FailedPrecondition(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** There is no such session or document. */
    public static final class NotFound extends BricardException {
        private NotFound(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** Somebody else changed the session first. A {@link RemoteSession} has caught up by the time it throws this. */
    public static final class StaleRevision extends BricardException {
        private StaleRevision(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** The request, or its work, is past one of the daemon's limits. */
    public static final class LimitExceeded extends BricardException {
        private LimitExceeded(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** The token is missing or wrong. */
    public static final class Unauthorized extends BricardException {
        private Unauthorized(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** No answer came in time. A change may still have been made. */
    public static final class DeadlineExceeded extends BricardException {
        private DeadlineExceeded(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** This host gave the call up. */
    public static final class Cancelled extends BricardException {
        private Cancelled(Status status, ErrorInfo info) {
            super(status, info);
        }
    }

    /** The daemon could not be started or reached, or a stream broke part of the way. */
    public static final class Unavailable extends BricardException {
        private Unavailable(Status status, ErrorInfo info) {
            super(status, info);
        }
    }
}
