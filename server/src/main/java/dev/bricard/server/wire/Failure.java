package dev.bricard.server.wire;

import dev.bricard.v1.ErrorReason;

/** Ends a call for a reason that lies in the daemon's state and not in the geometry. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorReason reason;
    private final String id;
    private final String field;

    /**
     * @param id the item at fault, or empty
     * @param field the request's field, named as in JSON, or empty
     * @param message a sentence for a person
     */
    public Failure(ErrorReason reason, String id, String field, String message) {
        super(message);
        this.reason = reason;
        this.id = id;
        this.field = field;
    }

    public ErrorReason reason() {
        return reason;
    }

    public String id() {
        return id;
    }

    public String field() {
        return field;
    }
}
