package dev.bricard.server.store;

import com.google.protobuf.ByteString;

/**
 * One change of a session, as it is stored.
 *
 * @param requestId the id that its request had, or empty
 * @param fingerprint of that request, to tell a retry from another request with the same id
 * @param beneath the revision under this one on the undo or redo stack, or 0
 * @param forward what it did
 * @param inverse what takes it back
 */
public record Entry(
        Head head, String requestId, long fingerprint, long beneath, ByteString forward, ByteString inverse) {}
