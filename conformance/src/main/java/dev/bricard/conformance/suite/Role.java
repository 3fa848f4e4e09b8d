package dev.bricard.conformance.suite;

import java.util.Locale;

/** Who is judged. */
public enum Role {
    SERVER,
    HOST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
