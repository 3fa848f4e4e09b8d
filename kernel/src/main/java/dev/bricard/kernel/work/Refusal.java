package dev.bricard.kernel.work;

/** Input that has no meaning. The message is a sentence for a person, and names the item at fault. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The cause, for a program to branch on. */
    public enum Reason {
        /** An id names nothing. */
        UNKNOWN_ID,
        /** An id is given twice. */
        DUPLICATE_ID,
        /** Operands of the wrong kind, count or dimension. */
        BAD_OPERANDS,
        /** A field that is missing, not finite or out of its range. */
        BAD_VALUE,
        /** An item cannot go while another refers to it. */
        IN_USE,
        /** The input is past a stated limit. */
        LIMIT_EXCEEDED
    }

    private final Reason reason;
    private final String id;
    private final String field;

    /**
     * @param id the item at fault, or empty
     * @param field its field, named as in JSON, or empty
     */
    public Refusal(Reason reason, String id, String field, String message) {
        super(message);
        this.reason = reason;
        this.id = id;
        this.field = field;
    }

    public Reason reason() {
        return reason;
    }

    public String id() {
        return id;
    }

    public String field() {
        return field;
    }
}
