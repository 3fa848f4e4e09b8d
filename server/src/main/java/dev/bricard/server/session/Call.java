package dev.bricard.server.session;

import com.google.protobuf.Message;
import dev.bricard.server.store.Entry;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.ErrorReason;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A request that changes a session, as far as its history needs to know it.
 *
 * @param requestId the host's id for it, or empty
 * @param fingerprint a checksum of what it asks
 */
record Call(Cause cause, String requestId, long fingerprint) {
    /** @param asked the parts of the request that a retry must repeat */
    static Call of(Cause cause, String requestId, List<? extends Message> asked) {
        CRC32C checksum = new CRC32C();
        if (!Limits.checkId(requestId, "requestId").isEmpty()) {
            checksum.update(cause.getNumber());
            asked.forEach(part -> checksum.update(part.toByteArray()));
        }
        return new Call(cause, requestId, checksum.getValue());
    }

    /** The change that was stored under this call's request id, which must be that of the same request. */
    Change firstAnswer(Entry entry) {
        if (entry.fingerprint() != fingerprint) {
            throw new Failure(
                    ErrorReason.ERROR_REASON_REQUEST_ID_REUSED,
                    requestId,
                    "requestId",
                    "The request id \"" + requestId + "\" was used for a different request, at revision "
                            + entry.head().revision() + ".");
        }
        return Revisions.parse(entry.forward());
    }
}
