package dev.bricard.client;

import org.jspecify.annotations.Nullable;

/** Where a daemon is, and its token. */
public record Endpoint(String address, @Nullable String token) {
    /** Leaves out the token, which must not get into a log. */
    @Override
    public String toString() {
        return address;
    }
}
