package dev.bricard.conformance.wire;

import com.google.gson.JsonObject;
import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.protobuf.StatusProto;
import java.util.Objects;
import java.util.Optional;

/** How a call ended. */
public record Ending(Status status, Metadata trailers) {
    public static Ending of(Status status) {
        return new Ending(status, new Metadata());
    }

    public static Ending of(StatusException error) {
        return new Ending(error.getStatus(), Objects.requireNonNullElseGet(error.getTrailers(), Metadata::new));
    }

    /** An error as a daemon sends it. */
    public static Ending refusal(Status.Code code, String reason) {
        ErrorInfo info =
                ErrorInfo.newBuilder().setDomain("bricard").setReason(reason).build();
        return of(StatusProto.toStatusException(com.google.rpc.Status.newBuilder()
                .setCode(code.value())
                .setMessage("Refused by the conformance suite's proxy.")
                .addDetails(Any.pack(info))
                .build()));
    }

    /** The code and message, and from the ErrorInfo its reason, domain and metadata. */
    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("code", status.getCode().name());
        info().ifPresent(info -> {
            json.addProperty("reason", info.getReason());
            json.addProperty("domain", info.getDomain());
            info.getMetadataMap().forEach(json::addProperty);
        });
        if (status.getDescription() != null) {
            json.addProperty("message", status.getDescription());
        }
        return json;
    }

    private Optional<ErrorInfo> info() {
        try {
            for (Any detail :
                    StatusProto.fromStatusAndTrailers(status, trailers).getDetailsList()) {
                if (detail.is(ErrorInfo.class)) {
                    return Optional.of(detail.unpack(ErrorInfo.class));
                }
            }
            return Optional.empty();
        } catch (InvalidProtocolBufferException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
