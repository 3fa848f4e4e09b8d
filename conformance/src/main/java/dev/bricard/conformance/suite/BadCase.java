package dev.bricard.conformance.suite;

/** A mistake in a case, which says nothing about the daemon or the host. */
public final class BadCase extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadCase(String message) {
        super(message);
    }
}
