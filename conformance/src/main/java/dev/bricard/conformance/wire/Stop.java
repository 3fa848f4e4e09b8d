package dev.bricard.conformance.wire;

/** The run cannot begin, or cannot go on. The message is for the user. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Stop(String message) {
        super(message);
    }
}
