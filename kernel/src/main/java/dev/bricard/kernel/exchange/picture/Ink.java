package dev.bricard.kernel.exchange.picture;

import java.util.Locale;

/** What the diagnosis says of an entity or a constraint, from least to most urgent. */
enum Ink {
    FIXED("#1b1f24"),
    FREE("#1668d6"),
    REDUNDANT("#d97a00"),
    CONFLICTING("#d81e3f");

    /** For dimensions and symbols with nothing wrong, which should stand back from the shapes. */
    static final String QUIET = "#56616d";

    private final String colour;

    Ink(String colour) {
        this.colour = colour;
    }

    String colour() {
        return colour;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
