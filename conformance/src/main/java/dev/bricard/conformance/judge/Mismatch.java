package dev.bricard.conformance.judge;

import com.google.gson.JsonNull;
import dev.bricard.conformance.wire.Json;

/** What came is not what a case expects. */
public final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_CHARACTERS = 400;

    private final String path;
    private final String complaint;

    public Mismatch(String complaint) {
        this("", complaint);
    }

    private Mismatch(String path, String complaint) {
        super(path.isEmpty() ? complaint : path + ": " + complaint, null, false, false);
        this.path = path;
        this.complaint = complaint;
    }

    public static Mismatch of(Object expected, Object actual) {
        return new Mismatch("expected " + quote(expected) + ", but got " + quote(actual));
    }

    static void unless(boolean holds, Object expected, Object actual) {
        if (!holds) {
            throw of(expected, actual);
        }
    }

    /** Runs a check of one part, and names that part if it fails. */
    public static void within(String part, Runnable check) {
        try {
            check.run();
        } catch (Mismatch inner) {
            throw new Mismatch(inner.path.isEmpty() ? part : part + "." + inner.path, inner.complaint);
        }
    }

    private static String quote(Object value) {
        return value instanceof JsonNull ? "nothing" : Json.excerpt(value, QUOTED_CHARACTERS);
    }
}
