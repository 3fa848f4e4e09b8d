package dev.bricard.server.store;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The database could not be opened, read or written. The message is a sentence for a person. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static StoreException of(String what, SQLException cause) {
        return new StoreException(
                what + ": " + String.valueOf(cause.getMessage()).replaceFirst("\\.$", "") + ".", cause);
    }
}
