package dev.bricard.server.access;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An address, a token or a key cannot be used. The message is a sentence for a person. */
public final class BadSetting extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadSetting(String message) {
        super(message);
    }

    static BadSetting unreadable(Path file, IOException failure) {
        return new BadSetting("Cannot read " + file + ": "
                + (failure instanceof NoSuchFileException ? "no such file" : failure) + ".");
    }
}
